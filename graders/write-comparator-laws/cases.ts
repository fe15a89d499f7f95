import { INT32_MAX, INT32_MIN, type Trial } from "samekey/laws";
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
  EIGHT,
  [7, 6, 5, 4, 3, 2, 1, 0],
  [0, 7, 5, 1, 4, 6, 3, 2],
  [0.5, INT32_MAX, -1, INT32_MIN, 10],
  [1, Infinity, -Infinity],
];

export function examplesFor(families: Family[]): Case[] {
  return LISTS.flatMap((values) =>
    families.flatMap((_, comparator) =>
      (values.length === 8 ? [0, 5] : [0]).map((p) => ({ comparator, p, values })),
    ),
  );
}

export function defineCompare(trial: Trial, families: Family[], { comparator, p }: Case): Compare {
  const compare = families[comparator](p);
  if (families[comparator].length > 0) trial.define("p", p);
  return trial.define("compare", compare);
}
