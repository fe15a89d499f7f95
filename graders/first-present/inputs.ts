import { fc, fewerItems, mapValues, ownStrings, shrinkParts, strings } from "samekey/laws";
import { awkwardValues } from "../support/awkward-values.ts";
import { NEAR_TWINS } from "../support/separators.ts";

export interface Settings {
  key: string;
  /** For each layer, a list of the key's one value, or an empty list if it lacks the key. */
  held: unknown[][];
  byDefault: unknown;
  /** Other keys, which every layer has. */
  others?: string[];
}

export const settings: fc.Arbitrary<Settings> = fc.record({
  key: strings(),
  held: fc.array(fc.array(mapValues(), { maxLength: 1 }), { maxLength: 4 }),
  byDefault: mapValues(),
});

export const winnerOf = (held: unknown[][]): number => held.findIndex((one) => one.length > 0);

const holding = (...held: unknown[][]): Settings => ({ key: "a", held, byDefault: 99 });
const lacking = (count: number): unknown[][] => Array.from({ length: count }, () => []);
const similarKeys = [
  ...NEAR_TWINS,
  ...[".", ...ownStrings()].flatMap((text) => [
    ["a", text],
    ["a", `a${text}b`],
  ]),
].flatMap(([a, b]) =>
  a === b
    ? []
    : [
        [a, b],
        [b, a],
      ],
);

const examples: Settings[] = [
  holding(),
  holding([1], [2]),
  holding([], [1], [], [2]),
  ...awkwardValues().flatMap((value) => [
    holding([value], [2]),
    holding([], [value]),
    { ...holding([]), byDefault: value },
  ]),
  holding([{ a: 1 }], [{ b: 2 }]),
  holding([[1]], [[2]]),
  ...lacking(20).map((_, winner) => holding(...lacking(20).map((_, i) => (i < winner ? [] : [i])))),
  holding(...lacking(20)),
  ...similarKeys.map(([key, other]) => ({ ...holding([], [1]), key, others: [other] })),
];

export const options = {
  examples,
  runs: examples.length + 15,
  shrink: shrinkParts<Settings>({ held: fewerItems }),
};
