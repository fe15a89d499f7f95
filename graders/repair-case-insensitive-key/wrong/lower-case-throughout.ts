// Fails: Tags are equal exactly when their upper-case texts match
// Cause: equals goes by lower case
import { hashString } from "samekey/collections";

export class Tag {
  constructor(readonly text: string) {}

  equals(other: unknown): boolean {
    return other instanceof Tag && this.text.toLowerCase() === other.text.toLowerCase();
  }

  hashCode(): number {
    return hashString(this.text.toLowerCase());
  }
}
