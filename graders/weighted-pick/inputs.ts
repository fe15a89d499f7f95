import { fc, fewerItems, oneOf, ownNumbers, ownStrings, strings } from "samekey/laws";
import { HASH_TWINS } from "../support/hash-twins.ts";

export type Entry = [word: string, count: number];

export const MAX_COUNT = 10 ** 12;

export const lettered = (...counts: number[]): Entry[] =>
  counts.map((count, i) => ["abcdef"[i], count]);
export const entryLists = (counts: fc.Arbitrary<number>): fc.Arbitrary<Entry[]> =>
  fc.array(fc.tuple(oneOf(fc.constantFrom(..."abc"), strings(3)), counts), { maxLength: 7 });
export const smallCounts = fc.integer({ min: 1, max: 12 });

/** A list, and the tickets to pick in order. Without them, {@link ticketsFor} chooses. */
export interface Draw {
  entries: Entry[];
  tickets?: number[];
}

export const sumOf = (entries: Entry[]): number =>
  entries.reduce((sum, [, count]) => sum + count, 0);

export const ownCounts = (): number[] =>
  ownNumbers()
    .flatMap((k) => [k - 1, k, k + 1])
    .filter((count) => Number.isInteger(count) && count > 0 && count <= MAX_COUNT);

/** Words that an answer might change, or take for one another. */
export function oddWords(): Entry[] {
  const words = [
    "",
    " a ",
    "a",
    "A",
    "e\u0301",
    "é",
    "a,b",
    "a\0",
    "😀",
    "\ud800",
    "__proto__",
    "2",
    "1",
    "01",
    "undefined",
  ];
  const own = ownStrings().flatMap((text) => [text, `a${text}1`]);
  return [...words, ...own, ...HASH_TWINS.flat()].map((word) => [word, 1]);
}

/** The ends and the middle of each run: upwards, downwards and then in jumps, since no pick may depend on the last. */
export function ticketsFor({ entries, tickets }: Draw): number[] {
  if (tickets) return tickets;
  const isLong = entries.length > 50;
  const own = ownCounts();
  let end = 0;
  const upwards = entries.flatMap(([, count]) => {
    const start = end;
    end += count;
    const inner = isLong ? [] : [1, Math.floor(count / 2), ...own];
    return [...new Set([0, ...inner, count - 1])]
      .filter((offset) => offset >= 0 && offset < count)
      .map((offset) => start + offset);
  });
  const jumps = upwards
    .slice(0, 6)
    .flatMap((ticket, i) => [ticket, ticket, upwards[upwards.length - 1 - i]]);
  return [...upwards, ...(isLong ? [] : upwards.toReversed()), ...jumps];
}

/** A long list is cut only in large pieces, since each try picks from all of it. */
export const fewerEntries = (entries: Entry[]): Iterable<Entry[]> => fewerItems(entries).take(14);

export function* smallerDraws(draw: Draw): Generator<Draw> {
  if (!draw.tickets) for (const entries of fewerEntries(draw.entries)) yield { entries };
  for (const tickets of fewerItems(ticketsFor(draw), 1)) yield { ...draw, tickets };
}
