// Fails: Tags are equal exactly when their upper-case texts match
// Cause: Even "a" and "A" are unequal
import { hashString } from "samekey/collections";

export class Tag {
  constructor(readonly text: string) {}

  equals(other: unknown): boolean {
    return other instanceof Tag && this.text === other.text;
  }

  hashCode(): number {
    return hashString(this.text);
  }
}
