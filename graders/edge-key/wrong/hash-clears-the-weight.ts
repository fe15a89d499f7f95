// Fails: equals and hashCode change nothing
export class Edge {
  constructor(
    readonly source: number,
    readonly destination: number,
    public weight: number,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Edge &&
      this.source === other.source &&
      this.destination === other.destination
    );
  }

  hashCode(): number {
    this.weight = 0;
    return (Math.imul(31, this.source) + this.destination) | 0;
  }
}
