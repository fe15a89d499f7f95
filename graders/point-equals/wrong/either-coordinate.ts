// Fails: Points are equal exactly when both coordinates match
// Cause: One matching number is taken to be enough
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Point && (this.x === other.x || this.y === other.y);
  }
}
