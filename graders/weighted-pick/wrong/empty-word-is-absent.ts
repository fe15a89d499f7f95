// Fails: Each word owns the next run of tickets
// Cause: The empty word is taken for no word
import { TreeMap } from "samekey/collections";
export type Entry = readonly [word: string, count: number];
export class WeightedPicker {
  readonly total: number = 0;
  readonly #starts = new TreeMap<number, string>();
  constructor(entries: readonly Entry[]) {
    for (const [word, count] of entries) {
      if (count > 0) this.#starts.put(this.total, word);
      this.total += count;
    }
  }
  pick(ticket: number): string | undefined {
    if (ticket < 0 || ticket >= this.total) return undefined;
    return this.#starts.floorEntry(ticket)?.[1] || undefined;
  }
}
