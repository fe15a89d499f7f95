import {
  checkConsistent,
  checkEqualsMatches,
  checkRejectsOthers,
  checkSymmetric,
  checkTransitive,
  forAll,
  forEachCase,
  observeEquals,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { findReleases, Release } from "../../exercises/repair-asymmetric-equals/solution.ts";
import { type Fields, triples, releases, examples, searches, searchExamples } from "./inputs.ts";

const options = { examples, runs: examples.length + 30 };

const defineList = (trial: Trial, stored: Fields[]): Release[] =>
  stored.map((fields, index) => trial.create(`release${index + 1}`, Release, ...fields));

it("equals is symmetric", () => {
  checkSymmetric(releases, {
    ...options,
    cause: ([a, b]) =>
      a[1] === null || b[1] === null
        ? "equals treats a null version specially on one side only."
        : undefined,
  });
});

it("equals is transitive", () => {
  checkTransitive(releases, {
    ...options,
    cause: ([, b]) =>
      b[1] === null
        ? "A null version acts as a wildcard, so it links releases that differ. Move that rule out of equals."
        : undefined,
  });
});

it("Releases are equal exactly when name and version match", () => {
  checkEqualsMatches(releases, (a, b) => a[0] === b[0] && a[1] === b[1], options);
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
  checkRejectsOthers(releases, ([name, version]) => ({ name, version }));
});

it("A search finds exactly the matching releases", () => {
  forAll(
    searches,
    ([[name, version], stored], trial) => {
      const list = defineList(trial, stored);
      const query = trial.create("query", Release, name, version);
      const expected = list.filter(
        (_, at) => stored[at][0] === name && (version === null || stored[at][1] === version),
      );
      trial.call(findReleases, list, query).toEqual(expected, (found) => {
        if (version === 0 && found.length > expected.length)
          return { cause: "Version 0 is falsy, but it is a version. Compare with `null`." };
        if (version === null && found.length < expected.length)
          return {
            cause: "A strict equals cannot do this search. Give findReleases a test of its own.",
          };
        return undefined;
      });
    },
    {
      runs: 80,
      examples: searchExamples,
      breaks: "A search misses a release, or offers the wrong one.",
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
          found.length === 1
            ? { cause: "An object that is in the list twice must be found twice." }
            : undefined,
        );
    },
    { breaks: "A count of the matches is too low." },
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
    { runs: 30, examples: searchExamples, breaks: "One search changes the results of the next." },
  );
});
