// Fails: Counts may be far too large for a list
export type Entry = readonly [word: string, count: number];

export class WeightedPicker {
  readonly total: number;
  readonly #words: string[];
  readonly #owners: Uint8Array;
  readonly #ends: Float64Array;

  constructor(entries: readonly Entry[]) {
    const owning = entries.filter(([, count]) => count > 0);
    let end = 0;
    this.#words = [...new Set(owning.map(([word]) => word))];
    this.#owners = Uint8Array.from(owning, ([word]) => this.#words.indexOf(word));
    this.#ends = Float64Array.from(owning, ([, count]) => (end += count));
    this.total = end;
  }

  pick(ticket: number): string | undefined {
    if (ticket < 0 || ticket >= this.total) return undefined;
    return this.#words[this.#owners[this.#ends.findIndex((end) => ticket < end)]];
  }
}
