import {
  type Edit,
  fc,
  instancesOf,
  oneOf,
  ownNumbers,
  ownSizes,
  probe,
  related,
  scramble,
  strings,
  type Triple,
} from "samekey/laws";
import { Tag } from "../../exercises/repair-case-insensitive-key/solution.ts";
import { textTwins } from "../support/text-twins.ts";

export type Fields = [text: string];

export const texts = oneOf(
  fc.string({ unit: fc.constantFrom(..."abAB zZ@`[{ßıİσςΣéÉ𐐨") }),
  strings(16),
);
const edits = fc.constantFrom<Edit<Fields>>(
  ([text]) => [text.toUpperCase()],
  ([text]) => [text.toLowerCase()],
  ([text]) => [text.slice(0, 1).toUpperCase() + text.slice(1)],
  ([text]) => [`${text} `],
);
export const tags = instancesOf(Tag, related<Fields>(fc.tuple(texts), edits));

export const examples = [
  ["a", "A"],
  ["é", "É"],
  ["ß", "SS"],
  ["ı", "I"],
  ["ς", "σ"],
  ["𐐨", "𐐀"],
  ["\u212a", "k"],
  ["é", "e"],
  ["é", "e\u0301"],
  ["a", "a "],
  ["[", "{"],
  ["", ""],
  ["a long way from home ".repeat(15), "A LONG WAY FROM HOME ".repeat(15)],
  ["holiday in the mountains", "holiday in the mountainz"],
  // Other ways of ignoring case part from `toUpperCase()` on these.
  ["\u1e9e", "ß"],
  ["İ", "i\u0307"],
  ["İ", "I"],
  ["ı\u0307", "I\u0307"],
  ["\u2126", "ω"],
  ["ａ", "a"],
  ["a\u00ad", "a"],
  ...[..."ſµÿǅﬁŉΐᾳ\u0345ⓐაꭰ"].map((letter) => [letter, letter.toUpperCase()]),
  // Upper-case texts with one hash, for multipliers 31 and 33.
  ["AO", "B0"],
  ["AQ", "B0"],
  ...textTwins,
  // Cutting a text before folding it cuts equal tags at different letters.
  ...[70, ...ownSizes(2_000)].flatMap((size) => [
    ["ß".repeat(size), "SS".repeat(size)],
    [`a${"𐐨".repeat(size)}`, `A${"𐐀".repeat(size)}`],
    ["a".repeat(size), "A".repeat(size)],
  ]),
].map(([a, b]): Triple<Fields> => [[a], [b], [a]]);

/** Different tags with no lower-case letters: every pair of 64 characters, then longer ones. */
export function nthTag(index: number): Fields {
  const [bits, shifts] = index < 4096 ? [index, [6, 0]] : [scramble(index), [30, 24, 18, 12, 6, 0]];
  return [String.fromCharCode(...shifts.map((shift) => 32 + ((bits >>> shift) & 63)))];
}

/** The first of some 20,000 letters that have no case. */
const CASELESS = 0x4e00;

/** Texts for which a polynomial hash gives 0 or -2^31, where `Math.abs` and "not yet computed" go wrong. */
export function textsWithExtremeHashes(): Triple<Fields>[] {
  const multipliers = [31, 33, ...ownNumbers()].filter(
    (m) => Number.isInteger(m) && m > 2 && m < 20_000,
  );
  const solved = [...new Set(multipliers)].flatMap((m) => {
    const length = Math.ceil(32 / Math.log2(m));
    const textOf = (value: number): string =>
      Array.from({ length }, (_, at) =>
        String.fromCharCode(CASELESS + (Math.floor(value / m ** (length - 1 - at)) % m)),
      ).join("");
    const base = probe(() => new Tag(textOf(0)).hashCode() | 0) ?? 0;
    // `Math.abs` may have hidden the sign.
    return [-base, base].flatMap((gap) => [gap, gap + 2 ** 31].map((value) => textOf(value >>> 0)));
  });
  // FNV-1a gives -2^31 for the first.
  return ["丏埗掋", ...solved].map((text) => [[text], [text], [text]]);
}
