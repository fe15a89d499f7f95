// Fails: Points are equal exactly when both coordinates match
// Cause: A change in one number cancels
// Cause: Numbers that are far apart are confused
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Point && ((this.x << 16) ^ this.y) === ((other.x << 16) ^ other.y);
  }
}
