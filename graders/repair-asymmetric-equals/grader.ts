import {
  checkConsistent,
  checkEqualsMatches,
  checkRejectsOthers,
  checkSymmetric,
  checkTransitive,
  fewerItems,
  forAll,
  forEachCase,
  observeEquals,
  shrinkParts,
  type Trial,
  type Triple,
} from "samekey/laws";
import { it } from "vitest";
import { findReleases, Release } from "../../exercises/repair-asymmetric-equals/solution.ts";
import { checkInTurn } from "../support/equals-in-turn.ts";
import { explainMerge, explainSearch } from "./causes.ts";
import { examples, type Fields, matches, nearMisses, releases, same, triples } from "./inputs.ts";
import { nearMissSearches, type Search, searches, searchExamples } from "./searches.ts";

const options = { examples, runs: examples.length + 20, cause: explainMerge };
const shrink = shrinkParts<Search>({ 1: fewerItems });

const defineList = (trial: Trial, stored: Fields[]): Release[] =>
  stored.map((fields, index) => trial.create(`release${index + 1}`, Release, ...fields));

it("equals is symmetric", () => {
  checkSymmetric(releases, options);
});

it("equals is transitive", () => {
  checkTransitive(releases, options);
});

it("Releases are equal exactly when name and version match", () => {
  const all = [...examples, ...nearMisses.map(([a, b]): Triple<Fields> => [a, b, a])];
  checkEqualsMatches(releases, same, { ...options, examples: all, runs: all.length + 30 });
  checkInTurn(releases, same, [
    ["app", null],
    ["app", 1],
  ]);
});

it("A release is equal to nothing but a Release", () => {
  forAll(
    triples,
    ([fields], trial) => {
      const a = releases.build(trial, "a", fields);
      observeEquals(trial, a, fields[0]).toBe(false, {
        cause: "equals still accepts a string. A string cannot say the same about a Release.",
      });
    },
    {
      runs: 20,
      examples: examples.slice(0, 1),
      breaks: "A search among releases and strings depends on which side is asked.",
    },
  );
  checkRejectsOthers(releases, ([name, version]) => ({ name, version }), {
    examples: [examples[0], examples[7]],
    runs: 4,
  });
});

it("A search finds exactly the matching releases", () => {
  const all = [...searchExamples, ...nearMissSearches];
  forAll(
    searches,
    ([wanted, stored], trial) => {
      const list = defineList(trial, stored);
      const query = trial.create("query", Release, ...wanted);
      const expected = list.filter((_, at) => matches(stored[at], wanted));
      trial.call(findReleases, list, query).toEqual(expected);
    },
    {
      runs: all.length + 40,
      examples: all,
      shrink,
      cause: explainSearch,
      breaks: "The caller does not get the releases that it asked for, in their order.",
    },
  );
  forEachCase(
    [1, null],
    (version, trial) => {
      const release = trial.create("release", Release, "app", 1);
      const query = trial.create("query", Release, "app", version);
      trial
        .call(findReleases, [release, release], query)
        .toEqual([release, release], (found) =>
          found.length === 1 && findReleases([release, new Release("app", 1)], query).length === 2
            ? { cause: "An object that is in the list twice must be found twice." }
            : undefined,
        );
    },
    { breaks: "A count of the matches is wrong." },
  );
  forEachCase(
    [1, null],
    (version, trial) => {
      const [old, other, fresh] = defineList(trial, [
        ["app", 1],
        ["lib", 1],
        ["app", 1],
      ]);
      const list = trial.define("releases", [old, other]);
      const query = trial.create("query", Release, "app", version);
      const first = trial.call(findReleases, list, query).as("first");
      trial.run("releases[1] = release3", () => (list[1] = fresh));
      trial.call(findReleases, list, query).toEqual([old, fresh], () => ({
        cause:
          findReleases([...list], new Release("app", version)).length === 2
            ? "The search is right with a new array and query, but not with ones that it has seen before."
            : undefined,
      }));
      trial.step("first", () => [...first]).toEqual([old]);
    },
    { breaks: "Searches before and after a change to the list get mixed up." },
  );
});

it("Comparing and searching change nothing", () => {
  checkConsistent(releases, { runs: 30, examples: examples.slice(0, 12) });
  forAll(
    searches,
    ([wanted, stored], trial) => {
      const built = defineList(trial, stored);
      const list = trial.define("releases", [...built]);
      const query = trial.create("query", Release, ...wanted);
      trial.preserving([list], () => trial.call(findReleases, list, query));
      const before = [wanted, ...stored];
      [query, ...built].forEach((release, at) => {
        const original = trial.inline(Release, ...before[at]);
        observeEquals(trial, release, original).toBe(true, {
          message: "After the search, this release does not equal what it was built as.",
        });
      });
    },
    {
      runs: 30,
      examples: searchExamples,
      shrink,
      breaks: "One search changes the results of the next.",
    },
  );
});
