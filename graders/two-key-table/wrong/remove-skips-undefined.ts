// Fails: Any value can be stored, undefined included
// Cause: The same steps work with 77
const idOf = (row: string, column: string) => JSON.stringify([row, column]);

export class Table<V> {
  readonly #cells = new Map<string, { row: string; column: string; value: V }>();

  get size(): number {
    return this.#cells.size;
  }

  put(row: string, column: string, value: V): V | undefined {
    const previous = this.get(row, column);
    this.#cells.set(idOf(row, column), { row, column, value });
    return previous;
  }

  get(row: string, column: string): V | undefined {
    return this.#cells.get(idOf(row, column))?.value;
  }

  remove(row: string, column: string): V | undefined {
    const previous = this.get(row, column);
    if (previous !== undefined) this.#cells.delete(idOf(row, column));
    return previous;
  }

  row(name: string): Map<string, V> {
    const result = new Map<string, V>();
    for (const cell of this.#cells.values())
      if (cell.row === name) result.set(cell.column, cell.value);
    return result;
  }

  column(name: string): Map<string, V> {
    const result = new Map<string, V>();
    for (const cell of this.#cells.values())
      if (cell.column === name) result.set(cell.row, cell.value);
    return result;
  }

  rowNames(): string[] {
    return [...new Set(Array.from(this.#cells.values(), (cell) => cell.row))];
  }
}
