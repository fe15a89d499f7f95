import { copyData, fc, oneOf, ownNumbers, ownStrings } from "samekey/laws";
import { textTwins } from "../support/text-twins.ts";
import { entriesOf, isContainer } from "./reference.ts";

export type Pair = [unknown, unknown];

export const PRIMITIVES = [
  0,
  -0,
  NaN,
  1,
  "1",
  1n,
  "",
  "NaN",
  null,
  undefined,
  false,
  true,
  Infinity,
  0.3,
  0.1 + 0.2,
];

const primitives = fc.constantFrom<unknown>(...PRIMITIVES);
const names = fc.constantFrom("x", "y", "0", "", "length", "constructor", "__proto__");

function trees(depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return primitives;
  const inner = trees(depth - 1);
  return oneOf(
    primitives,
    fc.array(inner, { maxLength: 3 }),
    fc
      .array(fc.tuple(names, inner), { maxLength: 3 })
      .map((entries) => Object.fromEntries(entries)),
    fc.array(fc.tuple(primitives, inner), { maxLength: 3 }).map((entries) => new Map(entries)),
  );
}

/** Copies a tree with its keys in reverse order, and replaces the value at one position, if any. */
function edited(tree: unknown, position: number, replacement: unknown): unknown {
  let visited = 0;
  function copy(value: unknown): unknown {
    if (++visited === position) return replacement;
    if (!isContainer(value)) return value;
    if (Array.isArray(value)) return value.map(copy);
    const entries = entriesOf(value)
      .map(([key, item]): Pair => [key, copy(item)])
      .reverse();
    return value instanceof Map ? new Map(entries) : Object.fromEntries(entries);
  }
  return copy(tree);
}

export const treePairs = fc
  .tuple(trees(3), fc.nat(8), trees(1))
  .map(([tree, position, replacement]): Pair => [tree, edited(tree, position, replacement)]);

const nested = (depth: number, value: unknown): unknown =>
  depth === 0 ? value : [nested(depth - 1, value)];
const map = (...entries: Pair[]): Map<unknown, unknown> => new Map(entries);
const wide = Array.from({ length: 20 }, (_, index) => index);
const empties = [[], {}, map(), null, undefined, "", 0];

/** Names that objects, arrays or maps already use, and any that the answer looks for. */
const SPECIAL_NAMES = [
  ...["constructor", "hasOwnProperty", "toString", "valueOf", "__proto__", "toJSON"],
  ...["length", "size", "get", "entries", "equals", "", ...ownStrings()],
];

/** Primitives that a conversion to text or to a number, or a tolerance, confuses. */
export const primitiveTwins: Pair[] = [
  [0, Number.MIN_VALUE],
  [1, 1 + Number.EPSILON],
  [0, 2 ** 32],
  [Infinity, -Infinity],
  [2n ** 53n, 2n ** 53n + 1n],
  [2n ** 64n, 2n ** 64n],
  ["1n", 1n],
  ...[null, undefined, true, Infinity].map((value): Pair => [value, String(value)]),
  ...ownNumbers().flatMap((k): Pair[] => [
    [k, k],
    [0, k],
    [0, k / 2],
    [k, k + 1],
  ]),
  ...ownStrings().flatMap((text) => [undefined, null, NaN].map((value): Pair => [text, value])),
  ...textTwins,
];

const heldTwins: Pair[] = [
  [0, -0],
  [NaN, NaN],
  [NaN, null],
  [NaN, "NaN"],
  [null, undefined],
  [0, false],
  [1, "1"],
  [1, 1n],
  [0.3, 0.1 + 0.2],
  [null, "null"],
  [undefined, "undefined"],
  ["a", "A"],
  ["\u00e9", "e\u0301"],
  ["Aa", "BB"],
];

/** Two primitives in each place where a container can hold them. */
const held = ([a, b]: Pair): Pair[] => [
  [[a], [b]],
  [{ x: a }, { x: b }],
  [map(["x", a]), map(["x", b])],
  [map([a, 1]), map([b, 1])],
  // Sorting cannot put keys that it takes for the same in one order.
  [map([a, 1], [b, 2]), map([b, 2], [a, 1])],
];

/** Sets of keys that read alike when joined, with values that a missing key gives too. */
const joinedKeys = [...new Set(["", ",", "|", "\0", ...ownStrings()])].flatMap((joint) =>
  [
    (keys: string[]) => Object.fromEntries(keys.map((key) => [key, undefined])),
    (keys: string[]) => map(...keys.map((key): Pair => [key, undefined])),
  ].flatMap((build): Pair[] => [
    [build([`a${joint}b`, "c"]), build(["a", `b${joint}c`])],
    [build([`a${joint}b`]), build(["a", "b"])],
  ]),
);

const wideEntries = (changed: number): Pair[] =>
  wide.map((at) => [`k${at}`, at === changed ? -1 : at]);

export const treeExamples: Pair[] = [
  ...empties.flatMap((a, at) => empties.slice(at).map((b): Pair => [a, copyData(b)])),
  [[1], [1]],
  [[1], [1, undefined]],
  [
    [1, 2],
    [2, 1],
  ],
  [
    [NaN, 0],
    [NaN, -0],
  ],
  [[NaN], [null]],
  [[1], { 0: 1 }],
  [[], { length: 0 }],
  [["a"], "a"],
  [{ x: 1 }, map(["x", 1])],
  [
    { x: 1, y: 2 },
    { y: 2, x: 1 },
  ],
  [
    { x: 1, y: 2 },
    { x: 2, y: 1 },
  ],
  [
    { x: 1, y: 2 },
    { x: 1, y: 3 },
  ],
  [{}, { x: undefined }],
  [{ x: undefined }, { y: undefined }],
  [
    { "x,y": 1, z: 1 },
    { x: 1, "y,z": 1 },
  ],
  [{ ["__proto__"]: {} }, { x: {} }],
  ...SPECIAL_NAMES.flatMap((name): Pair[] => [
    [{}, { [name]: undefined }],
    [{ [name]: [1] }, { [name]: [1] }],
    [{ [name]: [1] }, { [name]: [2] }],
  ]),
  [map([1, [2]], [NaN, 3]), map([NaN, 3], [1, [2]])],
  [map([1, 2], [3, 4]), map([1, 2], [3, 5])],
  [map([1, 2]), map(["1", 2])],
  [map([1, undefined]), map([2, undefined])],
  [map(), map([1, undefined])],
  ...[-1, 0, 9, 19].flatMap((changed): Pair[] => [
    [wide, wide.map((at) => (at === changed ? -1 : at))],
    [map(...wideEntries(-1)), map(...wideEntries(changed).reverse())],
    [Object.fromEntries(wideEntries(-1)), Object.fromEntries(wideEntries(changed).reverse())],
  ]),
  [[[1], 2], [[1, 2]]],
  [[[], []], [[[]]]],
  [
    [1, [2]],
    [[1], 2],
  ],
  [["a,b"], ["a", "b"]],
  [[[]], [{}]],
  [[{}], [map()]],
  [[{}], [null]],
  [map(["x", 1]), [["x", 1]]],
  [map([0, 1]), [1]],
  [map([1, 2], [3, 4]), map([1, 4], [3, 2])],
  [{ x: { y: 1 } }, { "x.y": 1 }],
  [{ 1: 0 }, { "01": 0 }],
  [{ x: 1 }, { X: 1 }],
  [
    { "\u00e9": 1, "e\u0301": 2 },
    { "e\u0301": 2, "\u00e9": 1 },
  ],
  [
    { length: 1, 0: 1, x: 1 },
    { length: 1, 0: 1, x: 2 },
  ],
  ...[{}, [], map()].map((value): Pair => [[value], [String(value)]]),
  ...ownStrings().flatMap((text): Pair[] => [
    [{ x: undefined }, { x: text }],
    [{ x: text }, { y: text }],
    [map(["x", text]), map(["y", text])],
    [[`a${text}b`], ["a", "b"]],
  ]),
  ...heldTwins.flatMap(held),
  ...joinedKeys,
  [nested(50, 1), nested(50, 1)],
  [nested(50, 1), nested(50, 2)],
];

function without(container: object, key: unknown): unknown {
  if (Array.isArray(container)) return container.toSpliced(Number(key), 1);
  const entries = entriesOf(container).filter(([other]) => other !== key);
  return container instanceof Map ? new Map(entries) : Object.fromEntries(entries);
}

/** What two trees hold under one key, and the two without that key. */
export function* smallerTrees([a, b]: Pair): Generator<Pair> {
  if (!isContainer(a) || !isContainer(b)) return;
  const theirs = new Map(entriesOf(b));
  for (const [key, value] of entriesOf(a)) {
    if (!theirs.has(key)) continue;
    if (isContainer(value)) yield [value, theirs.get(key)];
    yield [without(a, key), without(b, key)];
  }
}

/** A container of each kind, and a change that a caller makes to it between calls. */
export const CHANGES: { inner: unknown; code: string; change: (inner: never) => unknown }[] = [
  { inner: [1], code: ".push(2)", change: (array: number[]) => array.push(2) },
  { inner: [1], code: "[0] = 2", change: (array: number[]) => (array[0] = 2) },
  { inner: { x: 1 }, code: ".y = 2", change: (object: { y: number }) => (object.y = 2) },
  {
    inner: map([1, 1]),
    code: ".set(2, 2)",
    change: (entries: Map<number, number>) => entries.set(2, 2),
  },
];
