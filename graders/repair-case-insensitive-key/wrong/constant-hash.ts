// Fails: The hash code spreads tags out
// Cause: Changing either letter leaves the hash code
export class Tag {
  constructor(readonly text: string) {}

  equals(other: unknown): boolean {
    return other instanceof Tag && this.text.toUpperCase() === other.text.toUpperCase();
  }

  hashCode(): number {
    return 1;
  }
}
