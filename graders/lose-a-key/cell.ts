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

// Compiling renames a class that mentions itself, and results are shown with its name.
Object.defineProperty(Cell, "name", { value: "Cell" });
