// Fails: A subclass that adds nothing counts as its parent
// Cause: These points are equal as a Point or a ColouredPoint
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Point &&
      this.constructor === other.constructor &&
      this.x === other.x &&
      this.y === other.y
    );
  }
}

export class ColouredPoint extends Point {
  constructor(
    x: number,
    y: number,
    readonly colour: string,
  ) {
    super(x, y);
  }

  override equals(other: unknown): boolean {
    return other instanceof ColouredPoint && super.equals(other) && this.colour === other.colour;
  }
}
