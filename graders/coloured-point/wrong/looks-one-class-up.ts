// Fails: A subclass that adds nothing counts as its parent
// Cause: A direct subclass counts as its parent
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  protected kind(): unknown {
    const own = this.constructor;
    return own === Point || own === ColouredPoint ? own : Object.getPrototypeOf(own);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Point &&
      this.kind() === other.kind() &&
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
