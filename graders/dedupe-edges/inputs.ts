import { fc, INT32_MAX, INT32_MIN, ownNumbers, relatedInt32s } from "samekey/laws";
import type { Edge } from "../../exercises/dedupe-edges/solution.ts";
import { commonMisses, packingMisses } from "../support/near-misses.ts";

const MOST_EDGES = 100;

export const edge = (source: number, destination: number, weight = 0): Edge => ({
  source,
  destination,
  weight,
});

export const roadOf = ({ source, destination }: Edge): string => `${source} → ${destination}`;

// Interleaved, so that an edge's repeat is often not its neighbour.
export const lists = fc
  .array(relatedInt32s<[number, number, number]>(3), { maxLength: 3 })
  .map((triples) => [0, 1, 2].flatMap((at) => triples.map((triple) => edge(...triple[at]))));

const listOf = (length: number, make: (index: number) => Edge): Edge[] =>
  Array.from({ length }, (_, index) => make(index));

const shared = edge(1, 2);
const weights = [0, -1, INT32_MAX, INT32_MIN, ...ownNumbers().map((k) => k | 0)];
const hub = listOf(MOST_EDGES - 1, (index) => edge(0, index));
export const examples = [
  [],
  [edge(1, 2)],
  [edge(1, 2), edge(1, 2)],
  [edge(1, 2, 5), edge(1, 2, 3), edge(1, 2, 7)],
  [edge(1, 2), edge(2, 1)],
  [shared, shared],
  [shared, edge(1, 2), edge(3, 4), shared],
  [edge(2, 2), edge(1, 1), edge(2, 1), edge(2, 2, 1)],
  ...weights.map((value) => [edge(value, value, value), edge(value, value, 1), edge(0, 0, value)]),
  // A repeat as far as can be from its first, and one whose first comes as late as can be.
  [...hub, edge(0, 0, 1)],
  [...hub, edge(0, MOST_EDGES - 2, 1)],
  listOf(MOST_EDGES, (index) => edge(MOST_EDGES - index, 0)),
  listOf(MOST_EDGES, (index) => edge(index % 5, -(index % 10) | 0, index)),
  listOf(MOST_EDGES, (index) => edge(index % 50, index % 25, index)),
  listOf(MOST_EDGES, (index) => edge(1, 2, index)),
];

const ends = [0, 1, -1, 2, 65_536, INT32_MAX, INT32_MAX - 1, INT32_MIN, INT32_MIN + 1];
const confusable = [...commonMisses, ...packingMisses].flatMap(([a, b]) => [
  edge(...a),
  edge(...b),
]);

/** Full lists of roads that a key made from both ends may confuse. */
export const confusableLists = [
  ...Array.from({ length: Math.ceil(confusable.length / MOST_EDGES) }, (_, index) =>
    confusable.slice(index * MOST_EDGES, (index + 1) * MOST_EDGES),
  ),
  ends.flatMap((source) => ends.map((destination) => edge(source, destination))),
];
