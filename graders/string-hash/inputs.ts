import { INT32_MAX, INT32_MIN, ownNumbers, ownSizes, ownStrings } from "samekey/laws";
import { javaHash } from "./reference.ts";

const MAX_LENGTH = 1_500_000;

export const shortTexts = ["", "b", "A", "ba", "aa", "0", "00", " ", " a ", "Aa", "BB"];

/** Seven characters with this hash: its digits in base 31, counted from "A". */
function textWithHash(hash: number): string {
  const digits = ((hash - javaHash("AAAAAAA")) >>> 0).toString(31).padStart(7, "0");
  return String.fromCharCode(...[...digits].map((digit) => 65 + parseInt(digit, 31)));
}

export function wrappingTexts(): string[] {
  const hashes = [INT32_MIN, INT32_MAX, 0, ...ownNumbers()].flatMap((k) => [k, k - 1, k + 1]);
  // These hash to −2³¹, 2³¹ − 1 and 0.
  const famous = ["polygenelubricants", "polygenelubricantr", "f5a5a608"];
  return [
    ...Array.from({ length: 15 }, (_, index) => "a".repeat(index + 6)),
    ...[...famous, ...hashes.map(textWithHash)].flatMap((text) => [text, `${text}a`]),
    "constructor",
    "__proto__",
  ];
}

export function unusualTexts(): string[] {
  const unusual = [
    ...["é", "中", "😀", "e\u0301", "\ufb01", "\ud800", "\udc00", "\udc00\ud800"],
    ...["\uffff", "\ufeff", "\0", "\r\n", "  ", ...ownStrings()],
  ];
  const everyCodeUnit = Array.from({ length: 128 }, (_, block) =>
    String.fromCharCode(...new Uint16Array(512).map((_, at) => block * 512 + at)),
  );
  return [
    ...unusual,
    ...unusual.flatMap((text) => [`a${text}b`, `a${text}`, `${text}b`, text + text]),
    ...everyCodeUnit,
  ];
}

/** A text, as pieces that are each repeated. */
export type Runs = [piece: string, times: number][];

export const textOf = (runs: Runs): string =>
  runs.map(([piece, times]) => piece.repeat(times)).join("");

/** Each case is hashed in order, one text after another. */
export function longTexts(): Runs[][] {
  const repeated: Runs = [
    ["abc", 7],
    ["abc", 50],
    ["a😀", 500],
    ["\uffff", 500],
    ["a\uffff\ufffe", 5_000],
    // Rounding errors in a sum of terms cancel at many lengths, but not at this one.
    ["\uffff", 4_000],
    ["\uffff", 20_000],
  ];
  const around = (middle: string, side: number): Runs => [
    ["a", side],
    [middle, 1],
    ["a", side],
  ];
  const ofLength = (length: number): Runs => [
    ["xyz".slice(0, length % 3), 1],
    ["a😀", Math.floor(length / 3)],
  ];
  return [
    ...repeated.map((run) => [[run]]),
    // A cache that looks at only part of a text takes these for one.
    ...[10, 1_001].map((side) => [around("b", side), around("c", side)]),
    ...ownSizes(MAX_LENGTH).map((length) => [ofLength(length)]),
  ];
}

/** Leading zeros add length but leave the hash at 0, so an answer that keeps an exact BigInt finishes. */
export const LONGEST_TEXT: Runs = [
  ["\0", MAX_LENGTH - 30_000],
  ["\uffff", 30_000],
];
