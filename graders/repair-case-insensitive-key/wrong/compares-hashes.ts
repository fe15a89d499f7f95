// Fails: Tags are equal exactly when their upper-case texts match
// Cause: equals takes two values with one hash code
import { hashString } from "samekey/collections";

export class Tag {
  constructor(readonly text: string) {}

  equals(other: unknown): boolean {
    return other instanceof Tag && this.hashCode() === other.hashCode();
  }

  hashCode(): number {
    return hashString(this.text.toUpperCase());
  }
}
