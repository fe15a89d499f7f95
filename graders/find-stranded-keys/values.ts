import { ownNumbers, ownStrings, type Trial } from "samekey/laws";
import { MutableKey } from "../support/mutable-key.ts";

export type ValuePair = (trial: Trial) => [unknown, unknown];

const plain: [unknown, unknown][] = [
  [undefined, null],
  [0, ""],
  [-0, false],
  [1, "1"],
  [1, 1n],
  [true, -1],
  [0.3, 0.1 + 0.2],
  ["a", "A"],
  ["Aa", "BB"],
  ["undefined", undefined],
  [[], []],
  [[1], 1],
  [{}, {}],
  ...[...ownStrings(), ...ownNumbers()].map((own): [unknown, unknown] => [own, undefined]),
];

const twice =
  (code: string, make: () => unknown): ValuePair =>
  (trial) => [trial.define("value", make(), code), trial.define("value", make(), code)];

/** Values that only `===` tells apart, or that might be taken for "nothing found". */
export const valuePairs: ValuePair[] = [
  ...plain.map((pair) => () => pair),
  (trial) => [trial.inline(MutableKey, 9), trial.inline(MutableKey, 9)],
  twice("Symbol()", () => Symbol()),
  twice("() => {}", () => () => {}),
  twice("Object.create(null)", () => Object.create(null)),
  twice("Promise.resolve()", () => Promise.resolve()),
];
