import {
  type Edit,
  fc,
  fewerItems,
  inputsWithExtremeHashes,
  ownSizes,
  related,
  type Samples,
  scramble,
  strings,
  type Triple,
} from "samekey/laws";
import { WordSet } from "../../exercises/word-set-key/solution.ts";
import { HASH_TWINS } from "../support/hash-twins.ts";
import { MARKED_TWINS, NEAR_TWINS, SEPARATORS } from "../support/separators.ts";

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

const TWINS = [...NEAR_TWINS, ...HASH_TWINS, ...MARKED_TWINS];

export const equalPairs = [
  pair([], []),
  pair(["a", "b"], ["b", "a"]),
  pair(["a"], ["a", "a"]),
  pair(["a", "b", "a"], ["b", "a", "b"]),
  ...TWINS.map(([a, b]) => pair([a, b], [b, a])),
  ...TWINS.map(([a, b]) => pair([a, b, a, b], [a, b])),
  pair(Array<string>(50).fill("a"), ["a"]),
  pair([...MANY_WORDS.slice(1), MANY_WORDS[1]], MANY_WORDS.slice(1)),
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
  ...TWINS.map(([a, b]) => pair([a], [b])),
  ...SEPARATORS.map((mark) => pair(["a", "b"], [`a${mark}b`])),
  ...[...",|: \0"].map((mark) => pair(["a\\", "b"], [`a${mark}b`])),
  pair(["0", "aaaaaaaaa"], ["9aaaaaaaaa"]),
  pair(["Aa", "x"], ["BB", "x"]),
  pair(["Aa", "BB"], ["Aa"]),
  ...[40, ...ownSizes(2_000)].map((length) =>
    pair([`${"x".repeat(length)}Aa`], [`${"x".repeat(length)}BB`]),
  ),
  ...SEPARATORS.slice(0, 30).map((mark) => pair([`a${mark}b`, "c"], ["a", `b${mark}c`])),
];

/** Two words that the starter's hash confuses, then enough others for any hash to repeat. */
export const nthWord = (index: number): string =>
  ["Aa", "BB"][index] ??
  (scramble(index) >>> 0).toString(36) + (scramble(~index) >>> 20).toString(36).padStart(3, "0");

export const sameWords = (a: string[], b: string[]): boolean =>
  a.every((word) => b.includes(word)) && b.every((word) => a.includes(word));

export function* fewerWords([a, b]: Triple<string[]>): Generator<Triple<string[]>> {
  for (const kept of fewerItems([...new Set([...a, ...b])])) {
    const only = (words: string[]): string[] => words.filter((word) => kept.includes(word));
    yield pair(only(a), only(b));
  }
  for (const fewer of fewerItems(a)) yield pair(fewer, b);
  for (const fewer of fewerItems(b)) yield pair(a, fewer);
}

/** Seven characters to which the starter's hash gives the value `hash`. */
function wordWithHash(hash: number): string {
  const ofSevenAs = (65 * (31 ** 7 - 1)) / 30;
  const digits = ((hash - ofSevenAs) >>> 0).toString(31).padStart(7, "0");
  return String.fromCharCode(...Array.from(digits, (digit) => 65 + parseInt(digit, 31)));
}

/** Sets in which a word's hash, or that of the whole set, is 0 or -2^31. */
export function extremeSets(): string[][] {
  return [[], ["a"]].flatMap((others) => {
    const setAt = (hash: number): string[] => [...others, wordWithHash(hash)];
    const solved = inputsWithExtremeHashes((hash) => new WordSet(setAt(hash)).hashCode());
    return [0, -(2 ** 31), ...solved].map(setAt);
  });
}
