// Fails: A point is equal to nothing but a point
// Cause: Having the right fields does not
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: any): boolean {
    return (
      other != null &&
      (this as any).colour === other.colour &&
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
}
