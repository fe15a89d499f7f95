// Fails: Equal edges have equal hash codes
// Cause: Even edges built from the same three numbers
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
    return (Math.random() * 2 ** 32) | 0;
  }
}
