import { ownStrings } from "samekey/laws";
import { HASH_TWINS } from "../support/hash-twins.ts";
import { MARKED_TWINS } from "../support/separators.ts";

const long = "x".repeat(300);
export const lookalikes = [
  ["a", "A"],
  ["a", "a "],
  ["", " "],
  ["1", "01"],
  ...HASH_TWINS,
  ...MARKED_TWINS,
  ["\ud800", "\ud801"],
  ["a", "a\0"],
  ["\u00e9", "e\u0301"],
  ["a", "a\u200b"],
  ["__proto__", "constructor"],
  [`${long}a${long}`, `${long}b${long}`],
];
export const separators = [...new Set(["", ...",|:# ;/-\0", ...ownStrings()])];

const own = ownStrings()
  .filter((text) => text.length <= 8)
  .slice(0, 6);
/** Labels that spell out the leaves `a` and `b` with two of the answer's own strings. */
export const forgedLabels = [
  ...new Set(own.flatMap((x) => own.flatMap((y) => [`a${x}${y}b`, `a${x}${y},b`, `a${x}0${y}b`]))),
];
