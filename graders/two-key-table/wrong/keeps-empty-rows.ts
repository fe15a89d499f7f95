// Fails: rowNames lists the rows that have a cell
// Cause: A row is still listed after
export class Table<V> {
  readonly #rows = new Map<string, Map<string, V>>();

  get size(): number {
    let size = 0;
    for (const cells of this.#rows.values()) size += cells.size;
    return size;
  }

  put(row: string, column: string, value: V): V | undefined {
    const cells = this.#rows.get(row) ?? new Map<string, V>();
    const previous = cells.get(column);
    cells.set(column, value);
    this.#rows.set(row, cells);
    return previous;
  }

  get(row: string, column: string): V | undefined {
    return this.#rows.get(row)?.get(column);
  }

  remove(row: string, column: string): V | undefined {
    const cells = this.#rows.get(row);
    if (!cells) return undefined;
    const previous = cells.get(column);
    cells.delete(column);
    return previous;
  }

  row(name: string): Map<string, V> {
    return new Map(this.#rows.get(name));
  }

  column(name: string): Map<string, V> {
    const found = new Map<string, V>();
    for (const [row, cells] of this.#rows) {
      if (cells.has(name)) found.set(row, cells.get(name) as V);
    }
    return found;
  }

  rowNames(): string[] {
    return [...this.#rows.keys()];
  }
}
