/** A read-only map that counts its searches. Counterexamples show its source, so it stands alone. */
export class CountingMap {
  searches = 0;
  readonly #entries: Map<string, unknown>;

  constructor(entries: [string, unknown][]) {
    this.#entries = new Map(entries);
  }

  get(key: string): unknown {
    this.searches++;
    return this.#entries.get(key);
  }

  containsKey(key: string): boolean {
    this.searches++;
    return this.#entries.has(key);
  }
}
