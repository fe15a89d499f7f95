// Fails: Edges are equal exactly when source and destination match
// Cause: equals looks at the weight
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
      this.weight === other.weight &&
      this.destination === other.destination
    );
  }

  hashCode(): number {
    return (Math.imul(31, this.source) + this.destination) | 0;
  }
}
