// Fails: Points are equal exactly when kind, place and colour match
// Cause: Equal coloured points refuse each other
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Point &&
      !(other instanceof ColouredPoint) &&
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
