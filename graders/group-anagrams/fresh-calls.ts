import { copyData, forEachCase, once, sameData } from "samekey/laws";
import { groupAnagrams } from "../../exercises/group-anagrams/solution.ts";
import { SEPARATORS } from "../support/separators.ts";
import { expectGroups, options } from "./reference.ts";

export function checkFreshCalls(): void {
  const { breaks } = options;
  once(
    (trial) => {
      const words = trial.define("words", [["a"], ["b"]]);
      const first = trial.call(groupAnagrams, words);
      first.toEqual([[0], [1]]);
      const groups = first.as("groups");
      trial.run("groups[0].push(9);", () => groups[0].push(9));
      trial.call(groupAnagrams, words).toEqual([[0], [1]], (actual) => ({
        cause: actual[0] === groups[0] ? "Two calls return the very same group array." : undefined,
      }));
      trial.run('words[1][0] = "a";', () => (words[1][0] = "a"));
      trial.call(groupAnagrams, words).toEqual([[0, 1]], () => ({
        cause: sameData(groupAnagrams(copyData(words)), [[0, 1]])
          ? "A word that has changed gets its old group, though a fresh copy of the words is grouped rightly."
          : undefined,
      }));
      trial.step("groups", () => groups).toEqual([[0, 9], [1]]);
    },
    { breaks },
  );
  // The two lists join to the same text, which must not pass for the same question.
  forEachCase(
    SEPARATORS.slice(0, 20),
    (mark, trial) => {
      expectGroups(
        [
          ["a", "b"],
          ["a", "b"],
        ],
        trial,
      );
      expectGroups([["a", "b"], [`a${mark}b`]], trial);
    },
    { breaks },
  );
  forEachCase(
    [[], [[]]],
    (words: string[][], trial) => {
      const groups = trial.call(groupAnagrams, words).as("groups");
      trial.run("groups.push([9]);", () => groups.push([9]));
      trial.call(groupAnagrams, words).toEqual(words.map(() => [0]));
    },
    { breaks },
  );
}
