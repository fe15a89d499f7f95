import { fc, fewerItems, oneOf, ownSizes, ownStrings, strings } from "samekey/laws";
import { HASH_TWINS } from "../support/hash-twins.ts";
import { NEAR_TWINS } from "../support/separators.ts";

export const INHERITED = ["constructor", "toString", "valueOf", "hasOwnProperty", "__proto__"];

export const texts = fc.array(oneOf(strings(3), fc.constantFrom("7", "0", "10", ...INHERITED)), {
  maxLength: 8,
});

/** Different words that cutting short, escaping, hashing or tidying would merge. */
export const similarWords: (readonly string[])[] = [
  ...NEAR_TWINS,
  ...HASH_TWINS,
  ...[40, 300, ...ownSizes(2_000)].map((length) =>
    ["a", "b"].map((end) => "a".repeat(length) + end),
  ),
  ...ownStrings()
    .filter((text) => text !== "")
    .flatMap((text) =>
      ["a", "7", "__proto__", "constructor"].flatMap((word) => [
        [word, text + word],
        [word, word + text],
      ]),
    ),
];

const examples = [
  [],
  ["a", "b", "a", "a"],
  ["a", "b", "b", "c", "a"],
  ...[...INHERITED, "length", "size", ...ownStrings()].map((word) => [word, word]),
  ["b", "7"],
  ["10", "7", "07"],
  ...similarWords.map(([a, b]) => [a, b, a]),
];
export const options = {
  examples,
  runs: examples.length + 25,
  shrink: (words: string[]) => fewerItems(words),
};

/** Large enough to pass any limit in the answer's source. */
export const repeats = [300, ...ownSizes(70_000).slice(-1)];
export const vocabularies = [100, ...ownSizes(20_000).slice(-1)];
