// Fails: An edge is equal to nothing but an Edge
// Cause: Two classes can have one name
const isEdge = (value: unknown): value is Edge => value?.constructor?.name === "Edge";

export class Edge {
  constructor(
    readonly source: number,
    readonly destination: number,
    readonly weight: number,
  ) {}

  equals(other: unknown): boolean {
    return isEdge(other) && this.source === other.source && this.destination === other.destination;
  }

  // Reads only the fields that equals reads.
  hashCode(): number {
    return (Math.imul(31, this.source) + this.destination) | 0;
  }
}
