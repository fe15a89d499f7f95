// Fails: A tag keeps its spelling, and its answers
// Cause: `text` holds the spelling in one case
import { hashString } from "samekey/collections";

export class Tag {
  readonly text: string;

  constructor(text: string) {
    this.text = text.toUpperCase();
  }

  equals(other: unknown): boolean {
    return other instanceof Tag && this.text.toUpperCase() === other.text.toUpperCase();
  }

  hashCode(): number {
    return hashString(this.text.toUpperCase());
  }
}
