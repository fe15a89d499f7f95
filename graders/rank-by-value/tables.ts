import {
  fc,
  fewerItems,
  forAll,
  numbers,
  oneOf,
  ownNumbers,
  strings,
  type LawOptions,
  type Trial,
} from "samekey/laws";
import { hardTextPairs } from "../support/comparators.ts";

export type Entry = [name: string, score: number];

const bothWays = (a: Entry, b: Entry): Entry[][] => [
  [a, b],
  [b, a],
];
const SCORE_PAIRS = [
  [0, 1],
  [9, 10],
  [-2, -1],
  [-1, 0],
  [0.25, 0.5],
  [0.3, 0.1 + 0.2],
  [0, -0],
  [0, Number.MIN_VALUE],
  [0, 2 ** 32],
  [2 ** 53 - 1, 2 ** 53],
  [1e308, Number.MAX_VALUE],
  [-Number.MAX_VALUE, -1e308],
  [-Number.MAX_VALUE, Number.MAX_VALUE],
  ...ownNumbers()
    .filter((k) => Math.abs(k) > 0 && Math.abs(k) !== 1)
    .flatMap((k) => [
      [0, k / 2],
      [0, 0.25 / k],
      [k, k + 1],
      [-k, -k - 1],
    ]),
].filter((scores) => scores.every(Number.isFinite));

const exampleTables: Entry[][] = [
  [],
  [["a", 0]],
  ...hardTextPairs().flatMap(([x, y]) => bothWays([x, 1], [y, 1])),
  ...SCORE_PAIRS.flatMap(([x, y]) => [
    ...bothWays(["a", x], ["b", y]),
    ...bothWays(["a", y], ["b", x]),
    [
      ["b", y],
      ["a", y],
    ] satisfies Entry[],
  ]),
  // Each name runs into its score in the same way.
  [
    ["a1", 1],
    ["a", 11],
  ],
  ...[1, 7, 200].map((scores) =>
    Array.from({ length: 200 }, (_, i): Entry => [`t${(i * 77) % 200}`, i % scores]),
  ),
];

const tables = fc.uniqueArray(
  fc.tuple(strings(4), oneOf(fc.nat(2), numbers().filter(Number.isFinite))),
  { selector: ([name]) => name, maxLength: 7 },
);

export function checkTables(
  check: (trial: Trial, scores: Map<string, number>, entries: Entry[]) => void,
  options: LawOptions<Entry[]>,
): void {
  forAll(
    tables,
    (entries, trial) => {
      const scores = trial.define("scores", new Map(entries));
      check(trial, scores, entries);
    },
    { examples: exampleTables, runs: exampleTables.length + 30, shrink: fewerItems, ...options },
  );
}
