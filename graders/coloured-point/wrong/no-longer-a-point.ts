// Fails: A ColouredPoint is still a Point, and equals changes nothing
// Cause: A ColouredPoint is no longer a Point
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Point && this.x === other.x && this.y === other.y;
  }
}

export class ColouredPoint {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly colour: string,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof ColouredPoint &&
      this.colour === other.colour &&
      this.x === other.x &&
      this.y === other.y
    );
  }
}
