// Fails: A point is equal to nothing but a Point
// Cause: An expression such as `other && …`
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: any): boolean {
    return other && other instanceof Point && this.x === other.x && this.y === other.y;
  }
}
