import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkHashSpread,
  checkRejectsOthers,
  forEachCase,
  replayAsKeys,
} from "samekey/laws";
import { it } from "vitest";
import { WordSet } from "../../exercises/word-set-key/solution.ts";
import { wordSets, pair, MONTHS, MANY_WORDS, equalPairs, unequalPairs, nthWord } from "./inputs.ts";

const sameWords = (a: string[], b: string[]): boolean =>
  a.every((word) => b.includes(word)) && b.every((word) => a.includes(word));

it("Word sets are equal exactly when they have the same words", () => {
  const examples = [...equalPairs, ...unequalPairs];
  checkEqualsMatches(wordSets, sameWords, {
    examples,
    runs: examples.length + 60,
    cause: ([a, b]) => {
      if (sameWords(a, b))
        return "Neither order nor repeats may count. If you sort, no two different words may tie.";
      if ([a, b].some((words) => words.includes("") || words.includes("__proto__"))) {
        return "Every word must count. Joining can lose an empty word, a plain object loses `__proto__`, and a one-way check misses an extra word.";
      }
      if (a.every((word) => b.includes(word)) || b.every((word) => a.includes(word))) {
        return "One set is part of the other. Check in both directions, or compare the numbers of different words.";
      }
      return "Compare the words themselves. Different words can give the same joined text, or the same hash.";
    },
  });
  checkCollisionsDiffer(wordSets, (index) => [nthWord(index)]);
});

it("A word set is equal to nothing but a WordSet", () => {
  checkRejectsOthers(wordSets, (words) => ({ words: new Set(words) }));
});

it("Equal word sets have equal hash codes", () => {
  checkEqualHashes(wordSets, {
    examples: equalPairs,
    runs: 80,
    cause: ([a, b]) => {
      if (!sameWords(a, b)) return "equals accepts sets with different words. Mend that first.";
      return a.length === b.length && new Set(a).size === a.length
        ? "The hash depends on the order of the words. Add their hashes, or sort them first."
        : "The hash counts a repeated word twice, or depends on order. Drop repeats before hashing.";
    },
  });
});

it("The hash code is an int32", () => {
  const examples = [...equalPairs, ...MANY_WORDS.map((_, n) => pair(MANY_WORDS.slice(n), []))];
  checkHashRange(wordSets, { examples, runs: 100 });
});

it("The hash code spreads word sets out", () => {
  checkHashSpread(wordSets, {
    inputs: Array.from({ length: 4096 }, (_, bits) => MONTHS.filter((_, at) => (bits >> at) & 1)),
    atLeast: 3000,
    cause:
      "Let the hash of every word contribute. Sizes, lengths and first letters have few values.",
  });
});

it("The key and the caller's array are independent", () => {
  forEachCase(
    [["a"], ["b", "a"], ["a", "b", "a"]],
    (original, trial) => {
      const words = trial.define("words", [...original]);
      const key = trial.preserving([words], () => trial.create("key", WordSet, words));
      trial.run('words.push("z");', () => words.push("z"));
      const twin = wordSets.build(trial, "twin", original);
      replayAsKeys(trial, key, twin);
      trial.invoke(key, "equals", twin).toBe(true);
      trial.invoke(key, "hashCode").toBe(trial.invoke(twin, "hashCode").value);
    },
    {
      breaks: "The caller's words are rearranged, or a key changes while a map holds it.",
      cause: "Copy the array in the constructor, and work on the copy. `sort` works in place.",
    },
  );
});

it("equals and hashCode change nothing", () => {
  checkConsistent(wordSets, { examples: equalPairs, runs: 40 });
});
