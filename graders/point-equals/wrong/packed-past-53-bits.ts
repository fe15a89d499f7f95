// Fails: Points are equal exactly when both coordinates match
// Cause: A large number hides the other
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Point && this.x * 2 ** 32 + this.y === other.x * 2 ** 32 + other.y;
  }
}
