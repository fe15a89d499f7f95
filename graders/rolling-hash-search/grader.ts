import { forAll, forEachCase, INT32_MAX, INT32_MIN, once } from "samekey/laws";
import { it } from "vitest";
import { findAll } from "../../exercises/rolling-hash-search/solution.ts";
import { type Search, coded, repeat, searches, longText, largeSearches, parity } from "./inputs.ts";
import { matchingWindows, defineKeys, checkSearch } from "./model.ts";

it("Every match is found, and nothing else", () => {
  forAll(searches, (search, trial) => void checkSearch(search, trial), {
    runs: 100,
    examples: [
      [[], coded([0])],
      [coded([0]), coded([0, 0])],
      [coded([0, 0, 0]), coded([0, 0])],
      [coded([1, 1, 1]), coded([1, 1])],
      [coded([1], "other"), coded([1])],
      [coded([-1, INT32_MAX, INT32_MIN, -1, INT32_MAX, INT32_MIN]), coded([INT32_MAX, INT32_MIN])],
      [[...coded([1, 2]), ...coded([1, 2], "other"), ...coded([1, 2])], coded([1, 2])],
      ...largeSearches,
      ...[0, 101, 199].map((index): Search => [
        longText.with(index, ["other", longText[index][1]]),
        longText,
      ]),
    ],
    breaks: "The search misses a passage, or reports one that is not there.",
  });
});

it("equals is kept for windows whose hash codes match", () => {
  forEachCase<Search>(
    [
      [coded(repeat([1, 2], 10)), coded([1, 3])],
      [coded(repeat([2, 1, 5], 10)), coded([1, 2])],
      ...[31, 33, 37, 101, 131, 256, 257, 65599, 0x01000193].map((base): Search => [
        coded(repeat([7, 1, 0], 12)),
        coded([7, 0, base]),
      ]),
      // Codes that meet once their high bits or their sign are dropped.
      ...[1 + 2 ** 16, 1 + 2 ** 30, 1 + INT32_MIN, -1].map((code): Search => [
        coded(repeat([code], 8)),
        coded([1]),
      ]),
      ...largeSearches,
      [coded(repeat(parity, 7)), coded([...parity.map((bit) => 1 - bit)])],
    ],
    (search, trial) => {
      const candidates = matchingWindows(search, 1).length;
      const limit = (candidates + 3) * search[1].length;
      const calls = checkSearch(search, trial).equals;
      if (calls > limit)
        trial.fail({
          message: `equals was called ${calls} times. With ${candidates} candidates, the limit is ${limit}.`,
          cause:
            "Compare a window's hash codes with the pattern's before you call `equals`. A combined hash can match when they do not.",
        });
    },
    { breaks: "A crafted document makes the search pay for comparisons that cannot succeed." },
  );
});

it("hashCode is called at most three times per token", () => {
  forEachCase(
    largeSearches,
    (search, trial) => {
      const limit = 3 * (search[0].length + search[1].length);
      const calls = checkSearch(search, trial).hashCode;
      if (calls > limit)
        trial.fail({
          message: `hashCode was called ${calls} times; the limit is ${limit}.`,
          cause: "Read each hash code once, and keep it in an array.",
        });
    },
    { breaks: "Every token is hashed again for each window that holds it." },
  );
});

it("Each call reads the arrays afresh and leaves them alone", () => {
  once(
    (trial) => {
      const text = defineKeys("text", coded([1, 2, 3]), trial);
      const pattern = defineKeys("pattern", coded([1, 2]), trial);
      const expectMatches = (matches: number[]): unknown =>
        trial.preserving([text, pattern], () =>
          trial.call(findAll, text, pattern).toEqual(matches),
        );
      const first = trial.call(findAll, text, pattern).as("first");
      trial.run("first.push(99)", () => first.push(99));
      expectMatches([0]);
      trial.run("text.reverse()", () => text.reverse());
      expectMatches([]);
      trial.run("pattern.reverse()", () => pattern.reverse());
      expectMatches([1]);
    },
    { breaks: "The caller loses its document, or gets the answer for an older one." },
  );
});
