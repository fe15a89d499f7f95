import { fc, forAll, numbers, oneOf, strings, type LawOptions, type Trial } from "samekey/laws";

export type Entry = [name: string, score: number];

const bothWays = (a: Entry, b: Entry): Entry[][] => [
  [a, b],
  [b, a],
];
const NAME_PAIRS = [
  ["a", "b"],
  ["Z", "a"],
  ["A", "a"],
  ["", "a"],
  ["a", "ab"],
  ["a", "a "],
  ["10", "9"],
  ["Aa", "BB"],
  ["e\u0301", "é"],
  ["😀", "\uffff"],
  ["__proto__", "constructor"],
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
  [-Number.MAX_VALUE, Number.MAX_VALUE],
];

const exampleTables: Entry[][] = [
  [],
  [["a", 0]],
  ...NAME_PAIRS.flatMap(([x, y]) => bothWays([x, 1], [y, 1])),
  ...SCORE_PAIRS.flatMap(([x, y]) => [
    ...bothWays(["a", x], ["b", y]),
    ...bothWays(["a", y], ["b", x]),
  ]),
  Array.from({ length: 200 }, (_, i): Entry => [`t${(i * 77) % 200}`, i % 7]),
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
    { examples: exampleTables, runs: exampleTables.length + 40, ...options },
  );
}
