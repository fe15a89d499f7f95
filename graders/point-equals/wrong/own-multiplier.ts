// Fails: Points are equal exactly when both coordinates match
// Cause: A change in one number cancels
const place = (point: Point): number => point.x * 1_000_003 + point.y;

export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Point)) return false;
    return place(this) === place(other);
  }
}
