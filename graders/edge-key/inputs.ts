import {
  INT32_MAX,
  INT32_MIN,
  instancesOf,
  ownNumbers,
  relatedInt32s,
  scramble,
  type Triple,
} from "samekey/laws";
import { Edge } from "../../exercises/edge-key/solution.ts";
import { inputsWithAwkwardHashes } from "../support/mixed-hashes.ts";

export type Fields = [source: number, destination: number, weight: number];

export const edges = instancesOf(Edge, relatedInt32s<Fields>(3));

export const sameEnds = (a: Fields, b: Fields): boolean => a[0] === b[0] && a[1] === b[1];

/** The 4,096 edges between nodes 0 to 63, then edges between any nodes. */
export function nthEdge(index: number): Fields {
  return index < 4096 ? [index >> 6, index & 63, 0] : [scramble(index), scramble(~index), 0];
}

const LIMITS = [0, 1, -1, INT32_MAX, INT32_MIN];
const pair = (a: Fields, b: Fields): Triple<Fields> => [a, b, a];
const twoWeights = (source: number, destination: number): Triple<Fields> =>
  pair([source, destination, 0], [source, destination, 1]);

/** Equal edges with extreme ends, weights and hash codes. */
function findEqualEdges(): Triple<Fields>[] {
  const weights = [...LIMITS, ...ownNumbers().map((k) => k | 0)];
  return [
    ...LIMITS.flatMap((source) => LIMITS.map((destination) => twoWeights(source, destination))),
    ...weights.map((weight) => pair([1, 2, weight], [1, 2, 3])),
    ...inputsWithAwkwardHashes((to) => new Edge(0, to, 0).hashCode()).map((to) =>
      twoWeights(0, to),
    ),
    ...inputsWithAwkwardHashes((at) => new Edge(at, 0, 0).hashCode()).map((at) =>
      twoWeights(at, 0),
    ),
  ];
}

let found: Triple<Fields>[] | undefined;

export const equalEdges = (): Triple<Fields>[] => (found ??= findEqualEdges());

/** Different edges that become one if their ends are swapped, joined, cut short or rounded. */
export const nearMisses: Triple<Fields>[] = [
  pair([1, 2, 0], [2, 1, 0]),
  pair([1, 23, 0], [12, 3, 0]),
  pair([0, -1, 0], [1, -1, 0]),
  pair([-1, 0, 0], [-1, 1, 0]),
  pair([INT32_MAX, 0, 0], [INT32_MAX, 1, 0]),
  pair([0, INT32_MAX, 0], [1, INT32_MAX, 0]),
  ...Array.from({ length: 32 }, (_, bit) => [
    pair([0, 0, 0], [1 << bit, 0, 0]),
    pair([0, 0, 0], [0, 1 << bit, 0]),
    pair([1, 0, 0], [0, 1 << bit, 0]),
    pair([0, 1, 0], [1 << bit, 0, 0]),
  ]).flat(),
];
