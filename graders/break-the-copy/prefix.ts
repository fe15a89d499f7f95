export class Prefix {
  constructor(readonly text: string) {}

  equals(other: unknown): boolean {
    return other instanceof Prefix && other.text.startsWith(this.text);
  }

  hashCode(): number {
    return 0;
  }
}
