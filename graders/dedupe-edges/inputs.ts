import { fc, INT32_MAX, INT32_MIN, relatedInt32s } from "samekey/laws";
import type { Edge } from "../../exercises/dedupe-edges/solution.ts";

const edge = (source: number, destination: number, weight = 0): Edge => ({
  source,
  destination,
  weight,
});

// Interleaved, so that an edge's repeat is often not its neighbour.
export const lists = fc
  .array(relatedInt32s<[number, number, number]>(3), { maxLength: 3 })
  .map((triples) => [0, 1, 2].flatMap((at) => triples.map((triple) => edge(...triple[at]))));

const shared = edge(1, 2);
const ends = [0, 1, -1, 2, 65_536, INT32_MAX, INT32_MAX - 1, INT32_MIN, INT32_MIN + 1];
export const examples = [
  [],
  [edge(1, 2), edge(1, 2)],
  [edge(1, 2, 5), edge(1, 2, 3), edge(1, 2, 7)],
  [edge(1, 2), edge(2, 1)],
  [edge(1, 23), edge(12, 3)],
  [edge(INT32_MAX, 0), edge(INT32_MAX, 1)],
  [shared, shared],
  [edge(2, 2), edge(1, 1), edge(2, 1), edge(2, 2, 1)],
  ...[10, 31, 100, 1_000, 65_536, 1_000_000].map((base) => [edge(1, 0), edge(0, base)]),
  ends.flatMap((source) => ends.map((destination) => edge(source, destination))),
  Array.from({ length: 100 }, (_, index) => edge(index % 9, index % 11, index)),
];
