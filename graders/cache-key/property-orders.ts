import { ownSizes, ownStrings } from "samekey/laws";
import { HASH_TWINS } from "../support/hash-twins.ts";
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
  [1, unsorted],
  ...[40, ...ownSizes(300)].map((size) =>
    Object.fromEntries(Array.from({ length: size }, (_, n) => [`n${n}`, n])),
  ),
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
  ...HASH_TWINS,
  // Too large for array indices, so they keep their order, and the same as numbers.
  ["9007199254740992", "9007199254740993"],
  ...[...AWKWARD_NAMES, ...ownStrings()].map((name) => [name, "b"]),
];
export const tyingOrders: Json[] = [
  ...TYING_NAMES.map((names) => Object.fromEntries(names.map((name, n) => [name, n]))),
  // As text, the two entries of each of these read alike.
  { a: "b,c", "a,b": "c" },
  { a: "bc", ab: "c" },
  { a: { toString: 1 }, b: { toString: 1 } },
];
