// Fails: Equal tags have equal hash codes
// Cause: The hash code sees the case of a letter
import { hashString } from "samekey/collections";

export class Tag {
  readonly #upper: string;

  constructor(readonly text: string) {
    this.#upper = text.toUpperCase();
  }

  equals(other: unknown): boolean {
    return other instanceof Tag && this.#upper === other.#upper;
  }

  hashCode(): number {
    return hashString(
      this.text
        .split("")
        .map((letter) => letter.toUpperCase())
        .join(""),
    );
  }
}
