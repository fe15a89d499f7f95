import { ownStrings } from "samekey/laws";

/** Texts that an answer might join the parts of a key with, the likeliest first. */
export const SEPARATORS: readonly string[] = [
  ...new Set([
    ...["", ",", "|", ":", " ", "-", "_", "/", "\0"],
    ...ownStrings(),
    ...Array.from({ length: 0x100 }, (_, unit) => String.fromCharCode(unit)),
    ..."\u200b\u2022\u2028\u2063\u2192\u241e\u241f\ue000\ufeff\ufffd\uffff\ud800",
    ...["::", "||", "__", "--", "##", "@@", "|||", ":::", "___", "\0\0", ", ", " | ", " - "],
    ...["->", "=>", " -> ", '","', "][", "|~|", "<sep>", "<SEP>", "__SEP__"],
  ]),
];

/** Pairs of different texts that trimming, folding case, normalising or hashing would merge. */
export const NEAR_TWINS: readonly [string, string][] = [
  ["a", "A"],
  ["a", "a "],
  ["", " "],
  ["1", "01"],
  ["Aa", "BB"],
  ["ab", "ba"],
  ["\u00e9", "e\u0301"],
  ["a", "a\0"],
  ["\ud800", "\ud801"],
  ["__proto__", "constructor"],
  ["costarring", "liquid"],
];
