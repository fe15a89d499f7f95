// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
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
    return Math.abs(hashString(this.#folded));
  }
}
