// Fails: The hash code spreads edges out
// Cause: An edge and its reverse get one hash code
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
    return this.source ^ this.destination;
  }
}
