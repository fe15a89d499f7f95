import { ownStrings } from "samekey/laws";
import { awkwardValues } from "../support/awkward-values.ts";

/** What the key holds at first, the value passed in, and what the callback returns. */
export interface Case {
  key: string;
  old: unknown;
  value: unknown;
  result: unknown;
}

export const PLAIN: Case = { key: "a", old: 1, value: 2, result: 3 };

/** Values that `==`, `===` or a comparison of contents takes for one another. */
const LOOKALIKES = [
  [0, -0],
  [1, "1"],
  [0, false],
  [[1], [1]],
  [{}, {}],
];

const variations: Partial<Case>[] = [
  {},
  ...[1, 2, ...awkwardValues()].flatMap((odd) =>
    odd === undefined
      ? []
      : [{ old: odd }, { value: odd }, { result: odd }, { old: odd, value: odd, result: odd }],
  ),
  ...LOOKALIKES.flatMap(([a, b]) => [
    { old: a, value: b, result: b },
    { old: b, value: a, result: a },
  ]),
  ...["", " A.b ", "__proto__", "e\u0301", ...ownStrings()].map((key) => ({ key })),
];

/** Each variation as it is, then with the key absent, with a callback that declines, and with both. */
export const cases: Case[] = variations.flatMap((variation) =>
  [{}, { old: undefined }, { result: undefined }, { old: undefined, result: undefined }]
    .filter((absent) => !Object.keys(absent).some((part) => part in variation))
    .map((absent) => ({ ...PLAIN, ...variation, ...absent })),
);

export const putCases = cases.filter(({ result }) => result !== undefined);
export const computeCases = cases.filter(({ value, result }) => value === 2 || value === result);

export type Operation = "putIfAbsent" | "computeIfAbsent" | "merge";

/** A call on one table, with what its callback returns, or a write by other code. */
export type Step = [action: Operation | "write", value: number | undefined];

/** Calls of `operation` around every other kind of step, so that nothing remembered stays true. */
export function sequences(operation: Operation): Step[][] {
  const between: Step[] = [
    ["write", undefined],
    ["write", 5],
    ["merge", undefined],
    ["merge", 5],
    ["putIfAbsent", 5],
    ["computeIfAbsent", 5],
  ];
  const firsts = operation === "putIfAbsent" ? [1] : [1, undefined];
  return firsts.flatMap((first) =>
    between.flatMap((step): Step[][] => [
      [[operation, first], step, [operation, 7], [operation, 8]],
      [["write", 4], [operation, first], step, [operation, 7]],
    ]),
  );
}
