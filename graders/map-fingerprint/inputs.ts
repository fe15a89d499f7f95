import { fc, INT32_MAX, INT32_MIN, int32s, scramble, strings } from "samekey/laws";

export type Entry = [key: string, value: number];

export const maps = (minLength: number): fc.Arbitrary<Entry[]> =>
  fc.uniqueArray(fc.tuple(strings(4), int32s()), {
    minLength,
    maxLength: 5,
    selector: ([key]) => key,
  });

export const range = (length: number): number[] => [...Array(length).keys()];
const MANY = range(100).map((n): Entry => [`product ${n}`, scramble(n)]);
export const exampleMaps: Entry[][] = [
  [["a", 1]],
  [["a", 0]],
  [["", 0]],
  [["a", -1]],
  [
    ["b", 1],
    ["a", 2],
  ],
  [
    ["Aa", 1],
    ["BB", 1],
  ],
  [
    ["__proto__", 1],
    ["😀", 0],
    ["\ud800", 2],
  ],
  [
    ["a", INT32_MAX],
    ["b", INT32_MIN],
  ],
  ...range(30).map((n) => MANY.slice(n + 1, n + 4)),
  MANY,
];
