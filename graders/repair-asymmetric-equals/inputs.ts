import {
  fc,
  instancesOf,
  oneOf,
  ownNumbers,
  ownStrings,
  related,
  replacingField,
  strings,
  type Triple,
} from "samekey/laws";
import { Release } from "../../exercises/repair-asymmetric-equals/solution.ts";
import { textTwins } from "../support/text-twins.ts";

export type Fields = [name: string, version: number | null];

const versions = oneOf<number | null>(fc.constantFrom(null, 0, 1, 2), fc.nat(1_000));
export const triples = related<Fields>(
  fc.tuple(strings(4), versions),
  replacingField<Fields, 1>(1, versions),
  replacingField<Fields, 0>(0, strings(4)),
);
export const releases = instancesOf(Release, triples);

export const same = (a: Fields, b: Fields): boolean => a[0] === b[0] && a[1] === b[1];
export const matches = (stored: Fields, [name, version]: Fields): boolean =>
  stored[0] === name && (version === null || stored[1] === version);

export const awkward: Fields[] = [
  ["app", null],
  ["app", 1],
  ["app", 2],
  ["app", 0],
  ["App", 1],
  ["", null],
];
export const examples = awkward.flatMap((a) =>
  awkward.map((b): Triple<Fields> => [a, b, ["app", 2]]),
);

type Pair = [Fields, Fields];
const isVersion = (value: number): boolean =>
  Number.isInteger(value) && value >= 0 && value <= 1_000;
const notable = [10, 31, 32, 255, 256, 512, 1_000, ...ownNumbers().flatMap((k) => [k, k + 1])];
const affixes = ["", ...ownStrings()];

/** A release, and one with no version whose name reads like a label for the first. */
function labelled(before: string, after: string): Pair[] {
  const labels = [`app${before}1${after}`, `${before}1${after}app`, `app${before}${after}1`];
  return [...new Set(labels)].map((label) => [
    [label, null],
    ["app", 1],
  ]);
}

/** Releases that a label, a packed number or a loose comparison confuses. */
export const nearMisses: Pair[] = [
  [
    ["app1", 1],
    ["app", 11],
  ],
  [
    ["1app", 1],
    ["app", 11],
  ],
  [
    ["appnull", null],
    ["app", null],
  ],
  ...textTwins.map(([a, b]): Pair => [
    [a, 1],
    [b, 1],
  ]),
  ...[..."@:- "].flatMap((separator) => labelled(separator, "")),
  ...affixes.flatMap((before) => affixes.flatMap((after) => labelled(before, after))),
  ...notable.filter(isVersion).flatMap((version): Pair[] => [
    ...[null, 0, 1, version, Math.abs(version - 1)].map((other): Pair => [
      ["app", version],
      ["app", other],
    ]),
    [
      ["a", version],
      ["b", 0],
    ],
  ]),
];
