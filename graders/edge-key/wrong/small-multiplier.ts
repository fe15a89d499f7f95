// Fails: The hash code spreads edges out
// Cause: The multiplier is too small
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
    return (17 * this.source + this.destination) | 0;
  }
}
