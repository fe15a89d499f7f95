// Fails: Equal tags have equal hash codes
// Cause: The hash code goes wrong for letters that grow
import { hashString } from "samekey/collections";

export class Tag {
  constructor(readonly text: string) {}

  equals(other: unknown): boolean {
    return other instanceof Tag && this.text.toUpperCase() === other.text.toUpperCase();
  }

  hashCode(): number {
    return hashString(this.text.toUpperCase()) ^ this.text.length;
  }
}
