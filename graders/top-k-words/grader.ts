import { checkArgumentsUnchanged, fc, forAll, forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import { topWords } from "../../exercises/top-k-words/solution.ts";
import { NEAR_TWINS } from "../support/separators.ts";
import { type Input, expectTop } from "./reference.ts";

const inputsOf = (characters: string): fc.Arbitrary<Input> =>
  fc.tuple(
    fc.array(fc.string({ unit: fc.constantFrom(...characters), maxLength: 2 }), { maxLength: 12 }),
    fc.nat(12),
  );
const bothWays = (pairs: readonly string[][]): Input[] =>
  pairs.flatMap((pair): Input[] => [
    [pair, 9],
    [pair.toReversed(), 9],
  ]);

it("The k most frequent words come first", () => {
  forAll(inputsOf("ab"), expectTop, {
    runs: 60,
    examples: [
      [[], 1],
      [["a"], 0],
      [["a"], 2],
      [[""], 1],
      [["a", "b", "b"], 1],
      [["c", "b", "a"], 2],
      [["__proto__", "constructor", "constructor"], 2],
    ],
    breaks: "The report leaves out a frequent word, or gives it the wrong count or place.",
  });
});

it("Only A to Z are folded, and the first spelling is kept", () => {
  const alphabet = "abcdefghijklmnopqrstuvwxyz";
  const pairs = [
    ["a", "A"],
    ["É", "é"],
    ["\u212a", "k"],
    ["ß", "ss"],
    ["İ", "i"],
    ["[", "{"],
    ["@", "`"],
    ["Aé", "aé"],
    [alphabet, alphabet.toUpperCase()],
    ...NEAR_TWINS.filter(([word]) => word.isWellFormed()),
  ];
  forAll(inputsOf("aAéÉ"), expectTop, {
    runs: pairs.length * 2 + 40,
    examples: [...bothWays(pairs), [["A", "a", "a"], 1]],
    breaks: "The counts or spellings disagree with the database's.",
    cause:
      "Count by a key in which every A to Z, and nothing else, is lowered. Store the first spelling beside the count, and break ties by the key.",
  });
});

it("Ties are in code point order of the folded word", () => {
  forAll(inputsOf("aZ_é\uff41😀😁"), expectTop, {
    runs: 90,
    examples: bothWays([
      ["a", "Z"],
      ["_", "A"],
      ["z", "é"],
      ["10", "9"],
      ["a", "ab"],
      ["b", "ab"],
      ["a", "a\0"],
      ["\uff41", "😀"],
      ["a\ue000", "a😀"],
      ["😀", "😁"],
      ["😀a", "😀b"],
      ["\uffff", "\u{10000}"],
      ["😀", "\u{10ffff}"],
    ]),
    breaks: "Two systems rank the same counts differently, and cut the list at different words.",
    cause:
      "Compare the folded words by `codePointAt`. `<` goes by UTF-16 code unit, and `localeCompare` by a language's rules.",
  });
});

it("Long words and long lists are read to the end", () => {
  const stem = "😀".repeat(99);
  forEachCase<Input>(
    [
      ...bothWays([
        [`${stem}a`, `${stem}b`],
        [`${stem}a`, `${stem}A`],
      ]),
      [Array.from({ length: 19 }, (_, index) => (index < 9 ? "a" : "b")), 2],
      [Array.from({ length: 1000 }, (_, index) => (index < 99 ? "a" : "b")), 2],
      [Array.from({ length: 1000 }, (_, index) => String(999 - index)), 1000],
    ],
    expectTop,
    {
      breaks: "What works for small inputs goes wrong for large ones.",
      cause: "If the other laws hold, look for a limit on length, or counts compared as text.",
    },
  );
});

it("The words are not changed, and each call stands alone", () => {
  checkArgumentsUnchanged(topWords, inputsOf("aB"), {
    runs: 20,
    examples: [[["B", "a", "C", "a"], 2]],
  });
  once(
    (trial) => {
      const words = trial.define("words", ["a"]);
      const top = trial.call(topWords, words, 1).as("top");
      trial.run("top[0][1] = 9;", () => (top[0][1] = 9));
      trial.call(topWords, words, 1).toEqual([["a", 1]]);
      trial.run('words[0] = "A";', () => (words[0] = "A"));
      trial.call(topWords, words, 1).toEqual([["A", 1]]);
    },
    { breaks: "A call returns an answer to an earlier question." },
  );
});
