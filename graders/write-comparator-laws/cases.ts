import { INT32_MAX, INT32_MIN, ownNumbers, type Trial } from "samekey/laws";
import type { Compare } from "./faults.ts";
import type { Family } from "./comparators.ts";

/** A comparator and its values. `p` marks where a planted fault lies. */
export interface Case {
  comparator: number;
  p: number;
  values: number[];
}

export const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];
const LISTS = [
  [],
  [0],
  ...[
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ],
  [0.5, INT32_MAX, -1, INT32_MIN, 10],
  [1, Infinity, -Infinity],
  // Two different pairs of these join to the same text.
  [1, 2.1, 1.2],
  [1, 11, 12, 2, 21],
  // Rounding, or 32 bits, would merge these.
  [0.3, 0.1 + 0.2, Number.MIN_VALUE, 0, 2 ** 32],
];

/** A planted fault at each end of a full list, and among unusual values and the answer's own constants. */
const PLACES = [
  ...LISTS.map((values) => ({ p: 0, values })),
  { p: 5, values: EIGHT },
  { p: 0, values: [0, 7, 5, 1, 4, 6, 3, 2] },
  ...[
    -2,
    0.5,
    2 ** 40,
    ...ownNumbers().filter((k) => Math.abs(k) > 2 && Math.abs(k) < 2 ** 52),
  ].map((p) => ({ p, values: [p + 1, p, p + 2] })),
];

export function examplesFor(families: Family[]): Case[] {
  return PLACES.flatMap((place) => families.map((_, comparator) => ({ comparator, ...place })));
}

export function defineCompare(trial: Trial, families: Family[], { comparator, p }: Case): Compare {
  const compare = families[comparator](p);
  if (families[comparator].length > 0) trial.define("p", p);
  return trial.define("compare", compare);
}
