import { INT32_MAX, INT32_MIN, type Triple } from "samekey/laws";

export type Place = [x: number, y: number];
export const pair = (a: Place, b: Place): Triple<Place> => [a, b, a];
const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Every pair of points whose coordinates come from `values`. */
function allPairs(values: number[]): Triple<Place>[] {
  const places = values.flatMap((x) => values.map((y): Place => [x, y]));
  return places.flatMap((a, index) => places.slice(index).map((b) => pair(a, b)));
}

/** `x * m + y` confuses (1, 0) with (0, m). */
const multipliers = [
  ...upTo(128),
  ...upTo(31).flatMap((power) => [2 ** power - 1, 2 ** power, 2 ** power + 1]),
  ...upTo(10).flatMap((power) => [0, 1, 3, 7, 9].map((offset) => 10 ** power + offset)),
];

export const nearMisses = [
  ...allPairs([0, 1, -1, 2]),
  ...allPairs([1, 10, 11]),
  ...multipliers.flatMap((m) => [pair([1, 0], [0, m]), pair([0, 1], [m, 0])]),
  ...upTo(32).flatMap((bit) => [pair([0, 0], [1 << bit, 0]), pair([0, 0], [0, 1 << bit])]),
  ...allPairs([0, 1, INT32_MAX, INT32_MAX - 1, INT32_MIN]),
];
