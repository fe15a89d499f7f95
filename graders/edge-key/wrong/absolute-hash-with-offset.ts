// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
export class Edge {
  constructor(
    readonly source: number,
    readonly destination: number,
    readonly weight: number,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Edge)) return false;
    return other.source === this.source && other.destination === this.destination;
  }

  hashCode(): number {
    return Math.abs((Math.imul(this.source + 17, 92821) + this.destination) | 0);
  }
}
