import {
  fc,
  instancesOf,
  oneOf,
  related,
  replacingField,
  strings,
  type Triple,
} from "samekey/laws";
import { Release } from "../../exercises/repair-asymmetric-equals/solution.ts";

export type Fields = [name: string, version: number | null];
type Search = [query: Fields, stored: Fields[]];

const versions = oneOf<number | null>(fc.constantFrom(null, 0, 1, 2), fc.nat(1_000));
export const triples = related<Fields>(
  fc.tuple(strings(4), versions),
  replacingField<Fields, 1>(1, versions),
  replacingField<Fields, 0>(0, strings(4)),
);
export const releases = instancesOf(Release, triples);

const awkward: Fields[] = [
  ["app", null],
  ["app", 1],
  ["app", 2],
  ["app", 0],
  ["App", 1],
  ["app ", 1],
  ["app1", 1],
  ["app", 11],
  ["", null],
  // Two spellings of one letter, which `localeCompare` takes to be the same.
  ["\u00e9", 1],
  ["e\u0301", 1],
];
export const examples = awkward.flatMap((a) =>
  awkward.map((b): Triple<Fields> => [a, b, ["app", 2]]),
);

export const searches = triples.map(([query, ...stored]): Search => [query, stored]);
export const searchExamples: Search[] = [
  [["app", null], []],
  [["app", null], [["app", 1]]],
  [["app", 0], [["app", 1]]],
  [["app", 1], [["app", null]]],
  ...awkward.map((query): Search => [query, [...awkward, ...awkward]]),
  [["app", null], Array.from({ length: 50 }, (_, index): Fields => ["app", 50 - index])],
];
