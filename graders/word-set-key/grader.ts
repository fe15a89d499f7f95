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
import { explainEquals, explainHashes, explainSharing, explainSpread } from "./causes.ts";
import {
  wordSets,
  pair,
  MONTHS,
  MANY_WORDS,
  equalPairs,
  unequalPairs,
  nthWord,
  extremeSets,
  fewerWords,
  sameWords,
} from "./inputs.ts";

it("Word sets are equal exactly when they have the same words", () => {
  const examples = [...equalPairs, ...unequalPairs];
  checkEqualsMatches(wordSets, sameWords, {
    examples,
    runs: examples.length + 60,
    shrink: fewerWords,
    cause: explainEquals,
  });
  checkCollisionsDiffer(wordSets, (index) => [nthWord(index)]);
});

it("A word set is equal to nothing but a WordSet", () => {
  checkRejectsOthers(wordSets, (words) => ({ words: new Set(words) }));
});

it("Equal word sets have equal hash codes", () => {
  checkEqualHashes(wordSets, {
    examples: [...equalPairs, ...extremeSets().map((words) => pair(words, words.toReversed()))],
    runs: equalPairs.length + 60,
    shrink: fewerWords,
    cause: explainHashes,
  });
});

it("The hash code is an int32", () => {
  const examples = [
    ...equalPairs,
    ...MANY_WORDS.map((_, n) => pair(MANY_WORDS.slice(n), [])),
    ...extremeSets().map((words) => pair(words, [])),
  ];
  checkHashRange(wordSets, { examples, runs: examples.length + 30, shrink: fewerWords });
});

it("The hash code spreads word sets out", () => {
  checkHashSpread(wordSets, {
    inputs: Array.from({ length: 4096 }, (_, bits) => MONTHS.filter((_, at) => (bits >> at) & 1)),
    atLeast: 3000,
    cause: explainSpread,
  });
});

it("The key and the caller's array are independent", () => {
  forEachCase(
    [["a"], ["b", "a"], ["a", "b", "a"], [], ["a", "b"], MANY_WORDS.slice(1).sort()],
    (original, trial) => {
      const words = trial.define("words", [...original]);
      const key = trial.preserving([words], () => trial.create("key", WordSet, words));
      trial.run('words.push("z");', () => words.push("z"));
      const twin = wordSets.build(trial, "twin", original);
      replayAsKeys(trial, key, twin);
      trial.invoke(key, "equals", twin).toBe(true);
      trial.invoke(key, "hashCode").toBe(trial.invoke(twin, "hashCode").value);
      const later = trial.create("later", WordSet, words);
      trial.invoke(later, "equals", twin).toBe(false);
      trial.invoke(key, "equals", twin).toBe(true);
    },
    {
      breaks: "The array or the key does not keep the words that it was given.",
      cause: explainSharing,
    },
  );
});

it("equals and hashCode change nothing", () => {
  checkConsistent(wordSets, {
    examples: equalPairs,
    runs: equalPairs.length + 20,
    shrink: fewerWords,
  });
  // With the starter's hash, the two sets of each case have one size and one hash code.
  forEachCase(
    [
      [["Aa"], ["BB"]],
      [
        ["a", "d"],
        ["b", "c"],
      ],
    ],
    ([words, others], trial) => {
      const key = wordSets.build(trial, "key", words);
      const twin = wordSets.build(trial, "twin", words);
      const other = wordSets.build(trial, "other", others);
      for (const value of [twin, other, twin]) {
        trial.invoke(key, "equals", value).toBe(value === twin);
        trial.invoke(value, "hashCode");
        trial.invoke(value, "equals", key).toBe(value === twin);
      }
    },
    { breaks: "A set that compares one key with several others gets a wrong answer." },
  );
});
