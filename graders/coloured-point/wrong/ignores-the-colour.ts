// Fails: Points are equal exactly when kind, place and colour match
// Cause: Coloured points in one place are equal even
export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  protected kind(): string {
    return "plain";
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

  protected override kind(): string {
    return "coloured";
  }

  override equals(other: unknown): boolean {
    return other instanceof ColouredPoint && super.equals(other);
  }
}
