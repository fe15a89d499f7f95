import { forAll, forEachCase, Key, sameData } from "samekey/laws";
import { it } from "vitest";
import { findAll } from "../../exercises/rolling-hash-search/solution.ts";
import { explainEquals, explainHashCodes } from "./causes.ts";
import {
  coded,
  costExamples,
  largeSearches,
  matchExamples,
  matchingWindows,
  repeat,
  type Search,
  searches,
  smallerSearches,
} from "./inputs.ts";
import { checkSearch, defineKeys } from "./model.ts";

it("Every match is found, and nothing else", () => {
  const examples = matchExamples();
  forAll(searches, (search, trial) => void checkSearch(search, trial), {
    examples,
    runs: examples.length + 60,
    shrink: smallerSearches,
  });
});

it("equals is kept for windows whose hash codes match", () => {
  forEachCase(
    costExamples(),
    (search, trial) => {
      const calls = checkSearch(search, trial).equals;
      if (calls <= 3 * search[1].length) return;
      const candidates = matchingWindows(search, 1).length;
      const limit = (candidates + 3) * search[1].length;
      if (calls <= limit) return;
      trial.fail({
        message: `equals was called ${calls} times. With ${candidates} candidates, the limit is ${limit}.`,
      });
    },
    {
      shrink: smallerSearches,
      breaks: "A crafted document makes the search pay for comparisons that it does not need.",
      cause: explainEquals,
    },
  );
});

it("hashCode is called at most three times per token", () => {
  forEachCase<Search>(
    [
      [coded([1]), coded([1])],
      [[], coded(repeat([1], 10))],
      [coded(repeat([7], 60), "other"), coded(repeat([7], 10))],
      [coded(repeat([7], 60)), coded([...repeat([7], 9), 8])],
      ...largeSearches,
    ],
    (search, trial) => {
      const limit = 3 * (search[0].length + search[1].length);
      const calls = checkSearch(search, trial).hashCode;
      if (calls > limit)
        trial.fail({ message: `hashCode was called ${calls} times; the limit is ${limit}.` });
    },
    {
      shrink: smallerSearches,
      breaks: "The same tokens are hashed over and over.",
      cause: explainHashCodes,
    },
  );
});

it("Each call reads the arrays afresh and leaves them alone", () => {
  const breaks = "The caller cannot rely on its arrays and its results from one call to the next.";
  const edits = (["text", "pattern"] as const).flatMap((name) =>
    [0, 1, 2].flatMap((index) =>
      [true, false].flatMap((keepsHash) =>
        [true, false].map((startsEqual) => ({ name, index, keepsHash, startsEqual })),
      ),
    ),
  );
  forEachCase(
    edits,
    ({ name, index, keepsHash, startsEqual }, trial) => {
      const tokens = coded([3, 1, 2]);
      const edited = tokens.with(index, ["other", keepsHash ? tokens[index][1] : 9]);
      const [before, after] = startsEqual ? [tokens, edited] : [edited, tokens];
      const text = defineKeys("text", name === "text" ? before : tokens, trial);
      const pattern = defineKeys("pattern", name === "pattern" ? before : tokens, trial);
      trial.preserving([text, pattern], () =>
        trial.call(findAll, text, pattern).toEqual(startsEqual ? [0] : []),
      );
      const key = trial.inline(Key, ...after[index]);
      trial.run(
        `${name}[${index}] = ${trial.code(key)}`,
        () => ({ text, pattern }[name][index] = key),
      );
      const matches = startsEqual ? [] : [0];
      trial.call(findAll, text, pattern).toEqual(matches, () => ({
        cause: sameData(findAll([...text], [...pattern]), matches)
          ? "An array that was searched before gets an out-of-date answer. Copies of the same arrays get the right one."
          : undefined,
      }));
    },
    { breaks },
  );
  forEachCase(
    [[1], [2], [1, 1, 1]],
    (codes, trial) => {
      const search: Search = [coded([1, 1]), coded(codes)];
      const text = defineKeys("text", search[0], trial);
      const pattern = defineKeys("pattern", search[1], trial);
      const matches = matchingWindows(search, 0);
      // A cache may hand out a copy the first time, and itself the second.
      for (let turn = 0; turn < 3; turn++) {
        const result = trial.preserving([text, pattern], () => trial.call(findAll, text, pattern));
        result.toEqual(matches, (found) => ({
          cause: found.includes(99)
            ? "The caller's edit to an earlier result shows in this one. Return a new array each time."
            : undefined,
        }));
        const found = result.as("found");
        trial.run(`${trial.code(found)}.push(99)`, () => found.push(99));
      }
      const kept = trial.call(findAll, text, pattern).as("kept");
      trial.call(findAll, text, text).toEqual([0]);
      trial.step("kept", () => kept).toEqual(matches);
    },
    { breaks },
  );
});
