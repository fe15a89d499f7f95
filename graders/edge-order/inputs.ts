import {
  everyPair,
  fc,
  INT32_MAX,
  INT32_MIN,
  int32s,
  numbers,
  isInt32,
  ownNumbers,
  plainValues,
  related,
  replacingField,
  type Triple,
} from "samekey/laws";
import { compareEdges } from "../../exercises/edge-order/solution.ts";

export interface Edge {
  source: number;
  destination: number;
  weight: number;
}
const NODES = [
  0,
  1,
  2,
  10,
  -1,
  -2,
  1_000,
  2 ** 16,
  INT32_MAX - 1,
  INT32_MAX,
  INT32_MIN,
  INT32_MIN + 1,
];
const WEIGHTS = [
  ...[
    0,
    1,
    2,
    10,
    -1,
    -2,
    0.5,
    0.25,
    -0,
    0.3,
    0.1 + 0.2,
    1 + 2 ** -52,
    1e-9,
    Number.MIN_VALUE,
    2 ** 31,
    2 ** 32,
  ],
  ...[2 ** 53 - 1, 2 ** 53, 1e21, 1e308, Number.MAX_VALUE, -Number.MAX_VALUE, Infinity, -Infinity],
];

export const edge = (source: number, destination: number, weight: number): Edge => ({
  source,
  destination,
  weight,
});
export const pair = (a: Edge, b: Edge): Triple<Edge> => [a, b, a];

/** The answer's constants may be a tolerance, a limit, a sentinel or a multiplier. */
const OWN = ownNumbers().filter((k) => Number.isFinite(k) && ![0, 1, -1].includes(k));

const CLOSE_WEIGHTS = [
  ...WEIGHTS.flatMap((x) => [
    [x, x],
    [x, x * (1 + Number.EPSILON)],
  ]),
  ...OWN.flatMap((k) => [
    [k, k],
    [0, k],
    [0, k / 2],
    [0, 0.25 / k],
    [k, k + 1],
    [-k, -k - 1],
    [k, Infinity],
  ]),
];

const NODE_PAIRS = [
  ...everyPair(NODES),
  ...OWN.flatMap((k) => [
    [0, k],
    [0, k + 1],
    [k - 1, k],
    [k, k + 1],
    [-k, 0],
  ]).filter((nodes) => nodes.every(isInt32)),
];

export const examples: Triple<Edge>[] = [
  // The nodes point the other way, so a weight that is ignored shows.
  ...everyPair(WEIGHTS).map(([x, y]) =>
    pair(edge(0, 0, Math.max(x, y)), edge(1, 1, Math.min(x, y))),
  ),
  ...CLOSE_WEIGHTS.flatMap(([x, y]) => [
    pair(edge(0, 0, x), edge(0, 0, y)),
    pair(edge(1, 1, x), edge(0, 0, y)),
    pair(edge(0, 0, x), edge(1, 1, y)),
    pair(edge(0, 0, x), edge(0, 1, y)),
  ]),
  pair(edge(0, 0, 0), edge(0, 0, -0)),
  // Their digits run together.
  pair(edge(1, 23, 0), edge(12, 3, 0)),
  pair(edge(23, 0, 1), edge(3, 0, 12)),
  pair(edge(0, 1, 23), edge(0, 12, 3)),
  ...NODE_PAIRS.flatMap(([x, y]) => [
    pair(edge(x, 0, 0), edge(y, 0, 0)),
    pair(edge(0, x, 0), edge(0, y, 0)),
    pair(edge(x, y, 0), edge(y, x, 0)),
    pair(edge(0, y, 0), edge(1, x, 0)),
    pair(edge(0, x, 0), edge(1, y, 0)),
    pair(edge(INT32_MAX, x, 0), edge(INT32_MAX, y, 0)),
    pair(edge(x, y, 0), edge(y, x, 1)),
  ]),
  pair(edge(0, 0, 0), edge(0, 1, -0)),
  pair(edge(0, 1, 0), edge(0, 0, -0)),
  pair(edge(1, 2, 3), { weight: 3, destination: 2, source: 1 }),
];

export const ordering = {
  compare: compareEdges,
  ...plainValues(
    related<Edge>(
      fc.tuple(int32s(), int32s(), numbers()).map((fields) => edge(...fields)),
      replacingField<Edge, "weight">("weight", numbers()),
      replacingField<Edge, "source">("source", int32s()),
      replacingField<Edge, "destination">("destination", int32s()),
    ),
  ),
};
