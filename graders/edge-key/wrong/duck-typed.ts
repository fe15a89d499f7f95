// Fails: An edge is equal to nothing but an Edge
// Cause: Having the right fields does not make
export class Edge {
  constructor(
    readonly source: number,
    readonly destination: number,
    readonly weight: number,
  ) {}

  equals(other: any): boolean {
    return other != null && this.source === other.source && this.destination === other.destination;
  }

  hashCode(): number {
    return (Math.imul(31, this.source) + this.destination) | 0;
  }
}
