// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
export class Edge {
  constructor(
    readonly source: number,
    readonly destination: number,
    readonly weight: number,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Edge &&
      this.source === other.source &&
      this.destination === other.destination
    );
  }

  hashCode(): number {
    return Math.abs((31 * this.source + this.destination) | 0);
  }
}
