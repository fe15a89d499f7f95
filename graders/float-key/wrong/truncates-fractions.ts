// Fails: The hash code spreads fractions out
// Cause: Small changes in a coordinate's fraction
export class Vector {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Vector && [this.x].includes(other.x) && [this.y].includes(other.y);
  }

  hashCode(): number {
    return (31 * this.x + this.y) | 0;
  }
}
