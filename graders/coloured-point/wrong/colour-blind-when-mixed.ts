// Fails: equals is transitive
// Cause: A plain point and a coloured one accept each other
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Point && this.x === other.x && this.y === other.y;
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
    return (
      super.equals(other) && (!(other instanceof ColouredPoint) || this.colour === other.colour)
    );
  }
}
