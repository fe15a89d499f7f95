// Fails: Each word owns the next run of tickets
// Cause: A new picker gets this ticket right
import { TreeMap } from "samekey/collections";

export type Entry = readonly [word: string, count: number];

export class WeightedPicker {
  readonly total: number;
  readonly #wordsByStart = new TreeMap<number, string>((a, b) => a - b);

  constructor(entries: readonly Entry[]) {
    let start = 0;
    for (const [word, count] of new Set(entries)) {
      if (count > 0) this.#wordsByStart.put(start, word);
      start += count;
    }
    this.total = start;
  }

  pick(ticket: number): string | undefined {
    if (ticket >= this.total) return undefined;
    return this.#wordsByStart.floorEntry(ticket)?.[1];
  }
}
