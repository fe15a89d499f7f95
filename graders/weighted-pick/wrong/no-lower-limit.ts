// Fails: A ticket outside the range gives undefined
// Cause: A negative ticket gets a word
export type Entry = readonly [word: string, count: number];

export class WeightedPicker {
  readonly total: number;
  readonly #runs: { word: string; end: number }[];

  constructor(entries: readonly Entry[]) {
    let end = 0;
    this.#runs = entries.map(([word, count]) => ({ word, end: (end += count) }));
    this.total = end;
  }

  pick(ticket: number): string | undefined {
    return this.#runs.find((run) => ticket < run.end)?.word;
  }
}
