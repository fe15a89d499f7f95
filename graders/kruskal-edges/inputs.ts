import { fc, ownNumbers, ownSizes, ownStrings } from "samekey/laws";
import { NEAR_TWINS } from "../support/separators.ts";

export interface Edge {
  from: string;
  to: string;
  cost: number;
}

export const edge = (from: string, to: string, cost = 1): Edge => ({ from, to, cost });

const towns = fc.constantFrom("a", "b", "B", "ab", "");
export const graphs = fc.array(
  fc.tuple(towns, towns, fc.constantFrom(-1, 0, 0.5, 2, 10)).map((args) => edge(...args)),
  { maxLength: 10, size: "max" },
);

const repeated = edge("a", "b");
export const smallNetworks = [
  [],
  [edge("a", "a")],
  [edge("a", "b"), edge("b", "c")],
  [edge("a", "b", 10), edge("b", "a", 2)],
  [edge("a", "b", 0.5), edge("b", "a", 0.25)],
  [edge("a", ""), edge("a", "", 2)],
  [edge("", "a"), edge("", "a", 2)],
  [repeated, repeated],
  // The last edge joins two towns that each have an edge already.
  [edge("a", "b", 1), edge("c", "d", 2), edge("b", "c", 3)],
];

const namePairs = [
  ["B", "a"],
  ["10", "9"],
  ["", "a"],
  ["\u{1f600}", "\uff5e"],
  ...NEAR_TWINS,
  ...[40, ...ownSizes(300).slice(-1)].map((length) =>
    ["a", "b"].map((last) => "z".repeat(length) + last),
  ),
  ...ownStrings().flatMap((own) => [
    [own, "a"],
    ["a", `a${own}`],
  ]),
];
const costPairs = [
  [0, -0],
  [Infinity, Infinity],
  [-Infinity, -Infinity],
  [Infinity, Number.MAX_VALUE],
  [Number.MIN_VALUE, 0],
  [0.1 + 0.2, 0.3],
  [2 ** 32, 0],
  [-1, -2],
  [10, 9],
  [2 ** 53, 2 ** 53 - 1],
  [Number.MAX_VALUE, -Number.MAX_VALUE],
  [-Number.MAX_VALUE, -Infinity],
  ...ownNumbers().flatMap((k) => [
    [k, 0],
    [k, Infinity],
    [-k, -Infinity],
    [k, k + 1],
    [2 * k, 3 * k],
  ]),
];
const pairs = [
  [edge("b", "c"), edge("c", "a")],
  [edge("a", "d"), edge("b", "c")],
  [edge("a", "b"), edge("b", "a")],
  [edge("a", "b"), edge("a", "b")],
  ...namePairs.flatMap(([a, b]) => [
    [edge(a, "\uffff"), edge("\uffff", b)],
    [edge("", a), edge(b, "")],
    [edge(a, b), edge(a, "\uffff")],
  ]),
  ...costPairs.flatMap(([a, b]) => [
    [edge("a", "b", a), edge("c", "d", b)],
    [edge("a", "b", b), edge("c", "d", a)],
  ]),
];
export const edgePairs = pairs.flatMap((pair) => [pair, pair.toReversed()]);

/** Different edges whose fields read the same when joined. */
export const joinedAlike = [
  ...new Set(["", ",", "|", "-", ":", " ", "\0", ...ownStrings()]),
].flatMap((mark) => [
  [edge("a", `b${mark}c`), edge(`a${mark}b`, "c")],
  [edge(`2${mark}a`, "b", 1), edge("a", "b", 12)],
  [edge("a", `b${mark}1`, 2), edge("a", "b", 12)],
]);

export interface Family {
  code: string;
  edgeAt(i: number): Edge;
}

/** Large inputs that a line of code describes: a road, a hub, a mesh, and repeats before a bridge. */
const families: Family[] = [
  {
    code: "{ from: `t${i}`, to: `t${i + 1}`, cost: i % 4 }",
    edgeAt: (i) => edge(`t${i}`, `t${i + 1}`, i % 4),
  },
  {
    code: '{ from: `t${999 - i}`, to: "hub", cost: 1 }',
    edgeAt: (i) => edge(`t${999 - i}`, "hub"),
  },
  {
    code: "{ from: `${i % 23}`, to: `${i % 13}`, cost: -(i % 3) }",
    edgeAt: (i) => edge(`${i % 23}`, `${i % 13}`, -(i % 3)),
  },
  {
    code: '{ from: "a", to: i < 299 ? "b" : "c", cost: 1 }',
    edgeAt: (i) => edge("a", i < 299 ? "b" : "c"),
  },
];
export const largeInputs = families.map((family) => ({ family, length: 300 }));
