// Fails: A point is equal to nothing but a Point
// Cause: Having the right fields does not
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: any): boolean {
    return other != null && this.x === other.x && this.y === other.y;
  }
}
