// Fails: Edges are equal exactly when source and destination match
// Cause: equals ignores the edge's direction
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
      Math.min(this.source, this.destination) === Math.min(other.source, other.destination) &&
      Math.max(this.source, this.destination) === Math.max(other.source, other.destination)
    );
  }

  hashCode(): number {
    return (Math.imul(31, this.source) + this.destination) | 0;
  }
}
