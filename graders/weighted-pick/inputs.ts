import { fc, oneOf, strings } from "samekey/laws";

export type Entry = [word: string, count: number];

export const MAX_COUNT = 10 ** 12;

export const lettered = (...counts: number[]): Entry[] =>
  counts.map((count, i) => ["abcdef"[i], count]);
export const entryLists = (counts: fc.Arbitrary<number>): fc.Arbitrary<Entry[]> =>
  fc.array(fc.tuple(oneOf(fc.constantFrom(..."abc"), strings(3)), counts), { maxLength: 7 });
export const smallCounts = fc.integer({ min: 1, max: 12 });
