// Fails: A count of 0 owns no ticket
// Cause: An entry with a count of 0 takes
import { TreeMap } from "samekey/collections";

export type Entry = readonly [word: string, count: number];

export class WeightedPicker {
  readonly total: number;
  readonly #wordsByEnd = new TreeMap<number, string>((a, b) => a - b);

  constructor(entries: readonly Entry[]) {
    let start = 0;
    for (const [word, count] of entries) {
      this.#wordsByEnd.put(start + count, word);
      start += count;
    }
    this.total = start;
  }

  pick(ticket: number): string | undefined {
    if (ticket < 0) return undefined;
    return this.#wordsByEnd.higherEntry(ticket)?.[1];
  }
}
