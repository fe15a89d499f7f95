import { AWKWARD_NAMES, buried, type Json } from "./json-families.ts";

const unsorted = { b: 1, a: 2 };
export const plainOrders: Json[] = [
  unsorted,
  { a: unsorted },
  [unsorted],
  [[unsorted]],
  { a: [unsorted] },
  { b: 1, a: 1, c: 1 },
  buried(unsorted, 30),
];

/** Different names that one way of sorting or another takes for a tie. */
const TYING_NAMES = [
  ["a", "A"],
  ["aa", "ab"],
  ["e", "é"],
  ["é", "e\u0301"],
  ["a", "a\0"],
  ["a", "a "],
  ["01", "001"],
  ["1.0", "1.00"],
  ["-1", "-01"],
  ["\ud800", "\ud801"],
  ["😀", "😁"],
  ["Aa", "BB"],
  ...AWKWARD_NAMES.map((name) => [name, "b"]),
];
export const tyingOrders: Json[] = [
  ...TYING_NAMES.map((names) => Object.fromEntries(names.map((name, n) => [name, n]))),
  // As text, the two entries of each of these read alike.
  { a: "b,c", "a,b": "c" },
  { a: "bc", ab: "c" },
  { a: { toString: 1 }, b: { toString: 1 } },
];
