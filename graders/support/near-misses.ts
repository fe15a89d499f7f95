import { INT32_MAX, INT32_MIN, isInt32, ownNumbers, type Triple } from "samekey/laws";

export type Place = [x: number, y: number];
export const pair = (a: Place, b: Place): Triple<Place> => [a, b, a];
const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
const swap = ([x, y]: Place): Place => [y, x];
const bothWays = ([a, b]: Triple<Place>): Triple<Place>[] => [pair(a, b), pair(swap(a), swap(b))];

/** Every pair of points whose coordinates come from `values`. */
function allPairs(values: number[]): Triple<Place>[] {
  const places = values.flatMap((x) => values.map((y): Place => [x, y]));
  return places.flatMap((a, index) => places.slice(index).map((b) => pair(a, b)));
}

/** `x * m + y` confuses (1, 0) with (0, m). */
const multipliers = new Set([
  ...upTo(128),
  ...upTo(31).flatMap((power) => [2 ** power - 1, 2 ** power, 2 ** power + 1]),
  ...upTo(10).flatMap((power) => [0, 1, 3, 7, 9].map((offset) => 10 ** power + offset)),
]);

/** Numbers whose digits share a hash: multipliers 31 and 33, then FNV-1a after "0,", "0:" and "0|". */
const TEXT_TWINS = [
  [271_178_627, 446_539_824],
  [633_198_058, 793_244_545],
  [244_612_750, 453_375_855],
  [848_927_532, 115_080_517],
  [293_733_208, 328_625_214],
];

const own = ownNumbers().filter(Number.isInteger);

/** Places that become one if the answer's own numbers are multipliers, moduli, masks or sentinels. */
const ownMisses = own.flatMap((k) => [
  ...[k, -k, k + 1, k - 1].flatMap((m) => [
    pair([1, 0], [0, m | 0]),
    pair([0, 0], [0, m | 0]),
    pair([1, INT32_MIN], [0, INT32_MIN + m]),
    pair([0, m | 0], [1, m | 0]),
    pair([0, m | 0], [0, m | 0]),
  ]),
  pair([0, k | 0], [0, (k + 1) | 0]),
  ...own.map((other) => pair([k | 0, 0], [0, other | 0])),
]);

/** The pairs that each well-known way of packing two numbers into one confuses. */
export const commonMisses = [
  ...[
    pair([1, 2], [1, 2]),
    pair([0, 0], [0, 1]),
    pair([0, 1], [1, 0]),
    pair([0, 0], [1, 1]),
    pair([1, 23], [12, 3]),
    pair([0, 1], [0, -1]),
    pair([0, -1], [1, -1]),
    pair([0, 0], [0, 65_536]),
    pair([0, 0], [0, INT32_MIN]),
    pair([0, INT32_MIN], [INT32_MIN, 0]),
    pair([0, 0], [INT32_MIN, INT32_MIN]),
    pair([INT32_MAX, 0], [INT32_MAX, 1]),
    pair([INT32_MAX, INT32_MIN], [INT32_MAX, INT32_MIN + 1]),
    pair([0, INT32_MAX], [0, INT32_MAX - 1]),
    ...[10, 31, 1_000, 65_536].map((m) => pair([1, 0], [0, m])),
    ...ownMisses.filter((places) => places.flat().every(isInt32)),
  ].flatMap(bothWays),
  ...TEXT_TWINS.map(([y, other]) => pair([0, y], [0, other])),
];

export const packingMisses = [
  ...[...multipliers].map((m) => pair([1, 0], [0, m])),
  ...upTo(32).map((bit) => pair([0, 0], [1 << bit, 0])),
].flatMap(bothWays);

export const nearMisses = (): Triple<Place>[] => [
  ...commonMisses,
  ...allPairs([0, 1, -1, 2]),
  ...packingMisses,
  ...allPairs([0, INT32_MAX, INT32_MAX - 1, INT32_MIN]),
];
