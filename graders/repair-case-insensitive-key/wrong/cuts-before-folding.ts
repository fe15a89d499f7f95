// Fails: Equal tags have equal hash codes
// Cause: The hash code sees a difference between these spellings
import { hashString } from "samekey/collections";

export class Tag {
  readonly #folded: string;

  constructor(readonly text: string) {
    this.#folded = text.toUpperCase();
  }

  equals(other: unknown): boolean {
    return other instanceof Tag && this.#folded === other.#folded;
  }

  hashCode(): number {
    return hashString(this.text.slice(0, 256).toUpperCase());
  }
}
