// Fails: Edges are equal exactly when source and destination match
// Cause: The digits of the two ends run together
// Cause: equals accepts edges with different ends
export class Edge {
  constructor(
    readonly source: number,
    readonly destination: number,
    readonly weight: number,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Edge &&
      `${this.source}${this.destination}` === `${other.source}${other.destination}`
    );
  }

  hashCode(): number {
    return (Math.imul(31, this.source) + this.destination) | 0;
  }
}
