// Fails: Points are equal exactly when kind, place and colour match
// Cause: A plain point is taken to have the colour
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Point &&
      ((this as any).colour ?? "") === ((other as any).colour ?? "") &&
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
