import { hashString } from "samekey/collections";

export class Tag {
  readonly #folded: string;

  #hash = 0;

  constructor(readonly text: string) {
    this.#folded = text.toUpperCase();
  }

  equals(other: unknown): boolean {
    return other instanceof Tag && this.#folded === other.#folded;
  }

  hashCode(): number {
    return (this.#hash ||= hashString(this.#folded) & 0x7fffffff);
  }
}
