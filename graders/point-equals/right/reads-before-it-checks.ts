export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  equals(other: unknown): boolean {
    return this.x === (other as Point)?.x && other instanceof Point && this.y === other.y;
  }
}
