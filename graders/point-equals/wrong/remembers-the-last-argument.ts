// Fails: Points are equal exactly when both coordinates match
// Cause: Each of these calls is right by itself
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  static last: unknown = {};
  static answer = false;

  equals(other: unknown): boolean {
    if (other !== Point.last)
      Point.answer = other instanceof Point && this.x === other.x && this.y === other.y;
    Point.last = other;
    return Point.answer;
  }
}
