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

/** Pairs of texts that differ by one of the answer's own strings, or by an escape for a separator. */
export const MARKED_TWINS: readonly [string, string][] = [
  ...ownStrings()
    .filter((text) => text !== "")
    .flatMap((text): [string, string][] => [
      [text, ""],
      [`a${text}`, "a"],
      [`${text}a`, "a"],
      [text, text + text],
    ]),
  ...ownStrings()
    .slice(0, 8)
    .flatMap((text, index, all) =>
      all.slice(0, index).map((other): [string, string] => [text, other]),
    ),
  ...[...',|:"\0'].flatMap((mark): [string, string][] => [
    [mark, `\\${mark}`],
    [mark, encodeURIComponent(mark)],
  ]),
];

/** The separator with which two lists join to the same text, if there is a usual one. */
export function sharedJoin(a: readonly string[], b: readonly string[]): string | undefined {
  const [few, many] = a.length < b.length ? [a, b] : [b, a];
  const between =
    few.length === 1 && many.length === 2
      ? [few[0].slice(many[0].length, few[0].length - many[1].length)]
      : [];
  return [...SEPARATORS, ...between].find((mark) => a.join(mark) === b.join(mark));
}
