// Fails: Points are equal exactly when both coordinates match
// Cause: Pairs with the same sum
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Point && this.x + this.y === other.x + other.y;
  }
}
