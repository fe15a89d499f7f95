// Fails: Different pairs of names are different cells
// Cause: These two pairs of names share one cell
export class Table<V> {
  #cells = new Map<string, { row: string; column: string; value: V }>();
  #key = (row: string, column: string): string => `${row.length}${row}${column.length}${column}`;

  get size(): number {
    return this.#cells.size;
  }

  put(row: string, column: string, value: V): V | undefined {
    const old = this.get(row, column);
    this.#cells.set(this.#key(row, column), { row, column, value });
    return old;
  }

  get(row: string, column: string): V | undefined {
    return this.#cells.get(this.#key(row, column))?.value;
  }

  remove(row: string, column: string): V | undefined {
    const old = this.get(row, column);
    this.#cells.delete(this.#key(row, column));
    return old;
  }

  row(name: string): Map<string, V> {
    return new Map(
      [...this.#cells.values()]
        .filter((cell) => cell.row === name)
        .map((cell) => [cell.column, cell.value]),
    );
  }

  column(name: string): Map<string, V> {
    return new Map(
      [...this.#cells.values()]
        .filter((cell) => cell.column === name)
        .map((cell) => [cell.row, cell.value]),
    );
  }

  rowNames(): string[] {
    return [...new Set([...this.#cells.values()].map((cell) => cell.row))];
  }
}
