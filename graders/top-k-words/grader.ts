import { checkArgumentsUnchanged, fc, forAll, forEachCase, once, ownSizes } from "samekey/laws";
import { it } from "vitest";
import { topWords } from "../../exercises/top-k-words/solution.ts";
import { SEPARATORS } from "../support/separators.ts";
import { edgeTies, foldings, lookalikes } from "./edges.ts";
import type { Input } from "./ranking.ts";
import { expectTop, shrink } from "./reference.ts";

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
    shrink,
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
    ...lookalikes,
  ];
  forAll(inputsOf("aAéÉ"), expectTop, {
    runs: pairs.length * 2 + 40,
    examples: [...bothWays(pairs), [["A", "a", "a"], 1], ...foldings],
    breaks: "The report disagrees with the database's.",
    shrink,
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
    ]).concat(edgeTies),
    breaks: "The report and the database rank the same words differently.",
    shrink,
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
      // The winner comes last, after every other word has been seen.
      [Array.from({ length: 1000 }, (_, index) => String(Math.min(index, 998))), 3],
      ...[256, ...ownSizes(499)].map((count): Input => [
        [...Array<string>(count).fill("a"), ...Array<string>(count + 1).fill("b"), "c"],
        3,
      ]),
    ],
    expectTop,
    {
      breaks: "The report disagrees with the database's.",
      shrink,
    },
  );
});

it("The words are not changed, and each call stands alone", () => {
  checkArgumentsUnchanged(topWords, inputsOf("aB"), {
    runs: 20,
    examples: [[["B", "a", "C", "a"], 2]],
  });
  const breaks = "The report does not describe the words that this call was given.";
  once(
    (trial) => {
      const words = trial.define("words", ["a"]);
      const top = trial.call(topWords, words, 1).as("top");
      trial.run("top[0][1] = 9;", () => (top[0][1] = 9));
      trial.call(topWords, words, 1).toEqual([["a", 1]]);
      trial.run('words[0] = "A";', () => (words[0] = "A"));
      trial.call(topWords, words, 1).toEqual([["A", 1]]);
      trial.run('words.push("b");', () => words.push("b"));
      for (const k of [1, 2, 0]) expectTop([words, k], trial);
    },
    { breaks },
  );
  // The two lists join to the same text, which must not pass for the same question.
  forEachCase(
    SEPARATORS.slice(0, 20),
    (mark, trial) => {
      expectTop([["a", `b${mark}c`], 2], trial);
      expectTop([[`a${mark}b`, "c"], 2], trial);
    },
    { breaks },
  );
});
