// Fails: Pickers are independent, and leave the entries unchanged
// Cause: A new picker gets this ticket right
import { TreeMap } from "samekey/collections";

export type Entry = readonly [word: string, count: number];

const wordsByStart = new TreeMap<number, string>();

export class WeightedPicker {
  readonly total: number;

  constructor(entries: readonly Entry[]) {
    wordsByStart.clear();
    let start = 0;
    for (const [word, count] of entries) {
      if (count > 0) wordsByStart.put(start, word);
      start += count;
    }
    this.total = start;
  }

  pick(ticket: number): string | undefined {
    if (ticket >= this.total) return undefined;
    return wordsByStart.floorEntry(ticket)?.[1];
  }
}
