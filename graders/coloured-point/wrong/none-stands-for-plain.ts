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
      this.x === other.x &&
      this.y === other.y &&
      ((this as any).colour ?? "none") === ((other as any).colour ?? "none")
    );
  }
}
export class ColouredPoint extends Point {
  #c: string;
  constructor(x: number, y: number, colour: string) {
    super(x, y);
    this.#c = colour;
  }
  get colour() {
    return this.#c;
  }
}
