export class Cell {
  constructor(
    public row: number,
    public column: number,
    readonly width: number,
  ) {}
  equals(other: unknown): boolean {
    return other instanceof Cell && other.row === this.row && other.column === this.column;
  }
  hashCode(): number {
    return (Math.imul(this.row, this.width) + this.column) | 0;
  }
}
