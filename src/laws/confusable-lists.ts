import { type KeyFunction, tryKey } from "./key-function.ts";
import { ownStrings } from "./own-constants.ts";

type ListKey = KeyFunction<string[]>;

/** Texts that trimming, folding case, normalising, encoding or cutting short would merge. */
export function confusableTexts(): string[] {
  return [
    ...["", "a", "A", " a", "a ", "a a", "a  a", "aa", "ab", "ba", "Aa", "BB"],
    ...["1", "01", "1.0", "null", "undefined", "__proto__", "constructor", "toJSON"],
    ...["e\u0301", "ss", "fi", "\ufb01", "\u212b", "\u200b", "\u2028", "\ufeff", "中", "\uffff"],
    ...["😀", "😁", "\ud83d", "\ud800", "\ud801", "\udc00", "\ufffd", "\r\n", "\x01\x01"],
    ...["%20", "%25", "\\n", "\\u0000", "\\ud800", "&amp;"],
    ...ownStrings().flatMap((text) => [text, `a${text}`, `${text}a`]),
    ...Array.from({ length: 0x180 }, (_, unit) => String.fromCharCode(unit)),
    ...thueMorsePair(),
    ...[40, 300, 2_000].flatMap((length) => {
      const padding = "a".repeat(length);
      return [
        padding,
        `${padding}a`,
        `${padding}b`,
        `${padding}b${padding}`,
        `${padding}c${padding}`,
      ];
    }),
  ];
}

/** Two texts that every polynomial hash of up to 64 bits, with an odd multiplier, confuses. */
function thueMorsePair(): string[] {
  let [a, b] = ["a", "b"];
  while (a.length < 1_024) [a, b] = [a + b, b + a];
  return [a, b];
}

/**
 * Lists of strings aimed at one key function. They are built from the text that it puts between
 * and around parts, so no separator is too exotic, and from the text that it escapes that with.
 * A brief search suits a grader that makes several.
 */
export function* confusableLists(
  keyOf: ListKey,
  search: keyof typeof MARKS_BY_COUNT = "thorough",
): Generator<string[]> {
  const marks = learnMarks(keyOf);
  yield [];
  for (const [count, kinds] of MARKS_BY_COUNT[search].entries())
    yield* listsOf(marks.slice(0, kinds), count);
  yield* keysAsParts(keyOf, [[], [""], ["a"], ["a", "b"], ["a", "b", "c"]]);
  if (search === "brief" && !writesLengths(keyOf)) return;
  yield* keysAsParts(keyOf, DIGITS_BESIDE_RUNS);
  yield* partsLikeLengths();
}

/** A list that holds `n` marks draws them from the first `MARKS_BY_COUNT[search][n]`. */
const MARKS_BY_COUNT = { thorough: [0, Infinity, 16, 6, 3], brief: [0, Infinity, 5, 3] };

const [FIRST, SECOND, THIRD] = ["jqx", "qzj", "zxq"];
const PLACEHOLDER = new RegExp(`${FIRST}|${SECOND}|${THIRD}`);

/** A plain letter, then the function's own punctuation, the likeliest to collide first. */
function learnMarks(keyOf: ListKey): string[] {
  const around = (...parts: string[]): string[] => (tryKey(keyOf, parts) ?? "").split(PLACEHOLDER);
  const written = (text: string): string => around(FIRST + text + SECOND)[1] ?? "";

  const separator = around(FIRST, SECOND)[1] ?? "";
  const characters = [...new Set(separator)];
  const escapes = [separator, ...characters].map(written).filter((text) => text !== separator);
  const escapeCharacters = escapes.flatMap((text) =>
    [...text].filter((c) => !separator.includes(c)),
  );
  // A separator that starts as it ends can overlap itself.
  const overlaps =
    characters.length === 0
      ? []
      : [...separator].flatMap((_, at) =>
          at > 0 && separator.startsWith(separator.slice(at)) ? [separator.slice(0, at)] : [],
        );
  const marks = [
    ...["a", separator, ...escapeCharacters.slice(0, 1), ...overlaps.slice(0, 2)],
    ...[...escapes.slice(0, 1), ...characters.slice(0, 4), ...escapes.slice(1, 4).map(written)],
    ...[...around(FIRST, SECOND, THIRD), ...around(FIRST), ...around(), ...around("")],
    ...[...around(FIRST, "", SECOND), ...escapes, ...escapeCharacters, ...characters, "b"],
    ...ownStrings(),
  ];
  return [...new Set(marks)].filter((mark) => mark !== "");
}

/** Every list of one to three parts that holds `count` marks in all. */
function* listsOf(marks: string[], count: number): Generator<string[]> {
  let rows: string[][] = [[]];
  for (let n = 0; n < count; n++) rows = rows.flatMap((row) => marks.map((mark) => [...row, mark]));
  for (const row of rows) {
    const part = (from: number, to?: number): string => row.slice(from, to).join("");
    yield [part(0)];
    for (let cut = 0; cut <= count; cut++) {
      yield [part(0, cut), part(cut)];
      if (count > 2) continue;
      for (let next = cut; next <= count; next++) yield [part(0, cut), part(cut, next), part(next)];
    }
  }
}

/** Whether the text around the parts changes with their lengths. */
function writesLengths(keyOf: ListKey): boolean {
  const punctuation = (times: number): string | undefined =>
    tryKey(keyOf, [FIRST.repeat(times), SECOND.repeat(times)])
      ?.split(PLACEHOLDER)
      .join("");
  return punctuation(1) !== punctuation(4);
}

const DIGITS_BESIDE_RUNS = [5, 6, 7, 8, 9, 10].flatMap((length) => {
  const run = "a".repeat(length);
  return [
    ["0", run],
    ["1", run],
    [run, "1"],
  ];
});

/** Short lists, and their keys offered back as one part, with a little cut from either end. */
function* keysAsParts(keyOf: ListKey, probes: string[][]): Generator<string[]> {
  const pieces = new Set<string>();
  for (const probe of probes) {
    yield probe;
    const key = tryKey(keyOf, probe) ?? "";
    for (let start = 0; start < 7; start++) {
      for (let end = 0; end < 5; end++) pieces.add(key.slice(start, key.length - end));
    }
  }
  for (const piece of pieces) yield [piece];
}

/** Runs of 1 whose lengths are written with 1s alone, so that a length runs into its part. */
function* partsLikeLengths(): Generator<string[]> {
  const lengths = [1, 3, 11, 0x11, 37, 111, 0x111, 1_111, 11_111];
  const runs = lengths.map((length) => "1".repeat(length));
  for (const [index, longer] of runs.entries()) {
    for (const shorter of runs.slice(0, index))
      yield* [
        [shorter, longer],
        [longer, shorter],
      ];
  }
  // A length kept in one byte or one code unit wraps round to 0.
  for (const run of ["\0".repeat(2 ** 8), "\0".repeat(2 ** 16)])
    yield* [
      ["", run],
      [run, ""],
    ];
}
