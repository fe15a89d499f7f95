import { awkward, type Fields, nearMisses, triples } from "./inputs.ts";

export type Search = [query: Fields, stored: Fields[]];

export const searches = triples.map(([query, ...stored]): Search => [query, stored]);
const fifty = (version: (index: number) => number): Fields[] =>
  Array.from({ length: 50 }, (_, index) => ["app", version(index)]);
export const searchExamples: Search[] = [
  [["app", null], []],
  [["app", null], [["app", 1]]],
  [["app", 0], [["app", 1]]],
  [["app", 1], [["app", null]]],
  ...awkward.map((query): Search => [query, [...awkward, ...awkward]]),
  [["app", null], fifty((index) => 50 - index)],
  [["app", 1], fifty((index) => 50 - index)],
  [["app", 1], fifty(() => 1)],
];

export const nearMissSearches = nearMisses.flatMap(([a, b]): Search[] => {
  const queries: Fields[] = a[0] === b[0] ? [a, b] : [a, b, [a[0], null]];
  return queries.map((query) => [query, [a, b]]);
});
