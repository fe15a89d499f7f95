// Fails: Edges are equal exactly when source and destination match
// Cause: equals takes two values with one hash code
// Cause: These different edges share a hash code
export class Edge {
  constructor(
    readonly source: number,
    readonly destination: number,
    readonly weight: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Edge && this.hashCode() === other.hashCode();
  }

  hashCode(): number {
    return Math.imul(Math.imul(this.source, 0x9e3779b1) ^ this.destination, 0x85ebca6b);
  }
}
