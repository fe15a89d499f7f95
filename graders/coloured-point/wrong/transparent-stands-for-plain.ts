// Fails: Points are equal exactly when kind, place and colour match
// Cause: A plain point is taken to have the colour
function colourOf(point: Point): string {
  return point instanceof ColouredPoint ? point.colour : "transparent";
}

export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    if (!(other instanceof Point)) return false;
    return this.x === other.x && this.y === other.y && colourOf(this) === colourOf(other);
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
}
