import { ownNumbers, ownStrings } from "samekey/laws";
import { HASH_TWINS } from "../support/hash-twins.ts";
import { MARKED_TWINS, NEAR_TWINS } from "../support/separators.ts";
import type { Input } from "./ranking.ts";

const isWord = (text: string): boolean => text.isWellFormed() && [...text].length <= 100;

/** Where a code point gains a digit or a byte in some encoding, and the answer's own numbers. */
const EDGES = [
  ...[1, 10, 16, 36, 100, 0x80, 0x100, 1000, 36 ** 2, 0x800, 0x1000, 10_000, 0x8000, 36 ** 3],
  ...[0xd800, 0xe000, 0x10000, 0x10400, 100_000, 0x20000, 1_000_000, 0x100000, 0x10ffff],
  ...ownNumbers(),
];
const characters = [...new Set(EDGES.flatMap((edge) => [edge - 1, edge, edge + 1]))]
  .filter((point) => Number.isInteger(point) && point >= 0 && point <= 0x10ffff)
  .map((point) => String.fromCodePoint(point))
  .filter(isWord)
  .slice(0, 300);

/** Each character alone and before others, so that its width in a sort key matters. */
export const edgeTies: Input[] = [
  [characters.toReversed(), 1000],
  [characters.flatMap((first) => [`${first}\u{10ffff}`, `${first}\0`, first]), 1000],
];

export const lookalikes: string[][] = [...NEAR_TWINS, ...HASH_TWINS, ...MARKED_TWINS].filter(
  (pair) => pair.every(isWord),
);

/** Every Latin character, capitals of other scripts, and A to Z beside other characters. */
export const foldings: Input[] = [
  [Array.from({ length: 0x180 }, (_, unit) => String.fromCharCode(unit)), 1000],
  [["Σ", "σ", "Ж", "ж", "\uff21", "\uff41", "\u{10400}", "\u{10428}", "\u0141", "\u0161"], 99],
  [["ÉA", "Éa", "éa", "😀A", "😀a", "a\nA", "A\na", "\u{10041}", "\u{10061}"], 99],
  [
    ownStrings()
      .flatMap((text) => [text.toUpperCase(), text, `a${text}b`])
      .filter(isWord),
    1000,
  ],
];
