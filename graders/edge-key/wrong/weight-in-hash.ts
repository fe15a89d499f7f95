// Fails: Equal edges have equal hash codes
// Cause: hashCode reads the weight, which equals ignores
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
    return (Math.imul(31, Math.imul(31, this.source) + this.destination) + this.weight) | 0;
  }
}
