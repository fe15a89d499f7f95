import { fc, mapValues, ownStrings, strings } from "samekey/laws";
import { awkwardValues } from "../support/awkward-values.ts";
import { NEAR_TWINS } from "../support/separators.ts";

export type Entry = [key: string, value: unknown];

export const entries = fc.tuple(strings(), mapValues());

const keys = ["", "__proto__", "constructor", " A.b ", ...ownStrings()];
const examples: Entry[] = [
  ...[1, ...awkwardValues(), { found: false }].map((value): Entry => ["a", value]),
  ...keys.flatMap((key): Entry[] => [
    [key, 1],
    [key, undefined],
  ]),
];
export const options = { examples, runs: examples.length + 20 };

/** The key that a map has, and a similar one that it lacks. */
export const nearMisses = [...NEAR_TWINS, ...keys.map((key) => [key, `${key}x`])].flatMap(
  ([a, b]) =>
    [1, undefined].flatMap((value) => [
      { stored: a, sought: b, value },
      { stored: b, sought: a, value },
    ]),
);

/** What a key holds, in a list, or an empty list while it has no entry. */
export type State = unknown[];

const STATES: State[] = [[1], [2], [undefined], []];
export const histories: State[][] = [
  ...STATES.flatMap((a) => STATES.flatMap((b) => STATES.map((c) => [a, b, c]))),
  [[0], [-0], [null], [undefined]],
];
