import {
  type Comparator,
  expectOrder,
  inTreeSet,
  ownNumbers,
  ownStrings,
  type Trial,
} from "samekey/laws";
import { SCALES } from "../support/comparators.ts";

/** Results that a comparator may give for "after". */
export const SIZES = [
  ...new Set([
    ...SCALES,
    2,
    ...ownNumbers()
      .map(Math.abs)
      .filter((k) => k > 0),
  ]),
];

export const MISSING = [null, undefined];
export const PRESENT = [
  1,
  0,
  -1,
  "",
  "a",
  false,
  true,
  NaN,
  0n,
  "null",
  "undefined",
  "1",
  -0,
  Infinity,
  -Infinity,
];

export const pairsOf = <A, B>(first: A[], second: B[]): [A, B][] =>
  first.flatMap((a) => second.map((b): [A, B] => [a, b]));

/** Pairs of `values` and of the answer's constants. 0 never meets -0, which the task leaves open. */
export function valuePairs(values: unknown[]): [unknown, unknown][] {
  const lookalikes: [unknown, unknown][] = [
    [[], []],
    [{}, {}],
    [[1], 1],
    [[null], [undefined]],
    ["a", "A"],
    [0.3, 0.1 + 0.2],
  ];
  const own = pairsOf<unknown, unknown>([...ownNumbers(), ...ownStrings()], values.slice(0, 2));
  return [
    ...pairsOf(values, values),
    ...lookalikes,
    ...own,
    ...own.map(([a, b]): [unknown, unknown] => [b, a]),
  ].filter(([a, b]) => a !== b || Object.is(a, b));
}

/** Values that cannot be turned into text, or that spreading or calling would spoil. */
export const UNUSUAL: unknown[] = [Symbol("a"), Object.create(null), [[]], () => null];

/** Names a comparator that puts numbers after everything else. */
export function defineNumbersLast(trial: Trial): Comparator<unknown> {
  return trial.define(
    "numbersLast",
    (a: unknown, b: unknown) => Number(typeof a === "number") - Number(typeof b === "number"),
    '(a: unknown, b: unknown) => Number(typeof a === "number") - Number(typeof b === "number")',
  );
}

export function defineKey<K>(trial: Trial): (item: { key: K }) => K {
  return trial.define("key", (item: { key: K }) => item.key, "(item: { key: any }) => item.key");
}

/** Asks both ways round and then again, since a comparator is called many times. */
export function expectBothWays<T>(
  trial: Trial,
  order: Comparator<T>,
  a: T,
  b: T,
  expected: number,
): void {
  trial.replayWith(() => inTreeSet(trial.code(order), trial.code(a), trial.code(b)));
  expectOrder(trial, order, [a, b], expected);
  expectOrder(trial, order, [b, a], -expected);
  expectOrder(trial, order, [a, b], expected);
}

/** Compares two items before and after the first has changed. `sign` is the order that they start in. */
export function expectToFollowChange(
  trial: Trial,
  order: Comparator<{ key: number }>,
  sign: number,
): void {
  const a = trial.define("a", { key: 1 });
  const b = trial.define("b", { key: 2 });
  expectOrder(trial, order, [a, b], sign);
  trial.assign(a, "key", 3);
  expectOrder(trial, order, [a, b], -sign, () => ({
    cause:
      Math.sign(order({ key: 3 }, { key: 2 })) === -sign
        ? "A changed item keeps its old place, although a fresh copy of it is placed correctly. Remember nothing between comparisons."
        : undefined,
  }));
  trial.assign(b, "key", 3);
  expectOrder(trial, order, [a, b], 0);
}

/** Names a comparator of numbers that returns `size`, its negative, or `tie`. */
export function defineAscending(trial: Trial, size: number, tie = 0): Comparator<number> {
  return trial.define(
    "ascending",
    (a: number, b: number) => (a < b ? -size : a > b ? size : tie),
    () => `(a: number, b: number) => (a < b ? ${-size} : a > b ? ${size} : ${trial.code(tie)})`,
  );
}

/** Names a comparator that looks at one position of an array. */
export function defineByColumn(
  trial: Trial,
  column: number,
  ascending: Comparator<number>,
): Comparator<number[]> {
  return trial.define(
    `byColumn${column}`,
    (a: number[], b: number[]) => ascending(a[column], b[column]),
    `(a: number[], b: number[]) => ascending(a[${column}], b[${column}])`,
  );
}

/** Names a comparator that puts values in the order in which they are listed. */
export function defineAsListed(trial: Trial, values: unknown[], size: number): Comparator<unknown> {
  // An object needs a name, to be the same one each time that it is shown.
  for (const value of values) if (typeof value === "object" && value) trial.define("value", value);
  const position = (value: unknown): number =>
    values.findIndex((listed) => Object.is(listed, value));
  const ascending = defineAscending(trial, size);
  trial.define(
    "position",
    position,
    () =>
      `(value: unknown) => ${trial.code(values)}.findIndex((listed) => Object.is(listed, value))`,
  );
  return trial.define(
    "asListed",
    (a: unknown, b: unknown) => ascending(position(a), position(b)),
    "(a: unknown, b: unknown) => ascending(position(a), position(b))",
  );
}

/** Names a comparator that ties everything, and the list in which it records its calls. */
export function defineSpy(trial: Trial): { spy: Comparator<unknown>; calls: unknown[] } {
  const calls = trial.define<unknown[]>("calls", [], "[] as unknown[]");
  const spy = trial.define(
    "spy",
    (a: unknown, b: unknown) => (calls.push([a, b]), 0),
    "(a: unknown, b: unknown) => (calls.push([a, b]), 0)",
  );
  return { spy, calls };
}
