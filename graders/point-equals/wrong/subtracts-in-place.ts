// Fails: equals changes nothing
// Cause: Calling `equals` changes the coordinates
export class Point {
  constructor(
    public x: number,
    public y: number,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Point)) return false;
    this.x -= other.x;
    this.y -= other.y;
    return this.x === 0 && this.y === 0;
  }
}
