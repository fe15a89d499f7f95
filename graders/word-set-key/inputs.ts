import { type Edit, fc, related, type Samples, scramble, strings, type Triple } from "samekey/laws";
import { WordSet } from "../../exercises/word-set-key/solution.ts";
import { NEAR_TWINS, SEPARATORS } from "../support/separators.ts";

export const wordSets: Samples<string[], WordSet> = {
  related: related<string[]>(
    fc.array(strings(4), { maxLength: 5 }),
    fc.constantFrom<Edit<string[]>>(
      (words) => words.toReversed(),
      (words) => [...words, ...words.slice(0, 1)],
      (words) => words.slice(1),
    ),
    strings(4).map((word) => (words) => [...words.slice(1), word]),
  ),
  build: (trial, name, words) => trial.create(name, WordSet, [...words]),
};
export const pair = (a: string[], b: string[]): Triple<string[]> => [a, b, a];

export const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
export const MANY_WORDS = Array.from({ length: 50 }, (_, n) => `${MONTHS[n % 12]} ${n}`);

export const equalPairs = [
  pair([], []),
  pair(["a", "b"], ["b", "a"]),
  pair(["a"], ["a", "a"]),
  pair(["a", "b", "a"], ["b", "a", "b"]),
  ...NEAR_TWINS.map(([a, b]) => pair([a, b], [b, a])),
  pair(MONTHS, MONTHS.toReversed()),
  pair(MANY_WORDS, MANY_WORDS.toReversed()),
];

export const unequalPairs = [
  pair(["a"], ["a", "b"]),
  pair(["a", "b"], ["a", "c"]),
  pair(["a", "a"], ["a", "b"]),
  pair(["a", "d"], ["b", "c"]),
  pair([], [""]),
  pair([], ["__proto__"]),
  // The one word that differs comes first or last, whether or not the words are sorted.
  pair(MANY_WORDS.with(0, "A"), MANY_WORDS.with(0, "AA")),
  pair(MANY_WORDS.with(49, "y"), MANY_WORDS.with(49, "z")),
  ...NEAR_TWINS.map(([a, b]) => pair([a], [b])),
  ...SEPARATORS.map((mark) => pair(["a", "b"], [`a${mark}b`])),
  ...SEPARATORS.slice(0, 9).map((mark) => pair([`a${mark}b`, "c"], ["a", `b${mark}c`])),
];

/** Two words that the starter's hash confuses, then enough others for any hash to repeat. */
export const nthWord = (index: number): string =>
  ["Aa", "BB"][index] ??
  (scramble(index) >>> 0).toString(36) + (scramble(~index) >>> 20).toString(36).padStart(3, "0");
