import {
  checkEqualsMatches,
  checkRejectsOthers,
  fc,
  fewerItems,
  forAll,
  inHashSet,
  shrinkParts,
  type Triple,
} from "samekey/laws";
import { it } from "vitest";
import { Path } from "../../exercises/cached-hash/solution.ts";
import { explainEquality, explainFormula, explainScript } from "./causes.ts";
import { type Part, examples, hashOf, lists, pairs } from "./inputs.ts";
import { type Recipe, keyOf, keysOf, buildPath, paths } from "./paths.ts";
import { overScripts, runScript, scripts } from "./scripts.ts";

it("The hash code follows the formula", () => {
  forAll(
    lists,
    (list, trial) => {
      const path = buildPath(trial, "path", list);
      trial
        .invoke(path, "hashCode")
        .toBe(hashOf(list), (hash) => ({ cause: explainFormula(hash) }));
      trial.invoke(path, "hashCode").toBe(hashOf(list));
    },
    {
      examples,
      runs: examples.length + 15,
      shrink: fewerItems,
      breaks: "A map looks for the path in the wrong bucket.",
    },
  );
});

it("No part is hashed until the hash code is needed", () => {
  forAll(scripts, (script, trial) => runScript("laziness", script, trial), {
    ...overScripts,
    breaks: "Paths that are never looked up pay for a hash code anyway.",
  });
});

it("Each part is hashed at most once", () => {
  forAll(scripts, (script, trial) => runScript("rehashing", script, trial), {
    ...overScripts,
    breaks: "Lookups of this path pay again for hashing its parts.",
  });
});

it("Paths are equal exactly when their parts are", () => {
  checkEqualsMatches(paths, ([a], [b]) => String(a) === String(b), {
    runs: pairs.length * 3 + 25,
    examples: pairs.flatMap(([a, b]) =>
      [0, 1, 2].map((hashed): Triple<Recipe> => [
        [a, hashed > 0],
        [b, hashed > 1],
        [a, false],
      ]),
    ),
    cause: explainEquality,
  });
});

it("A path is equal to nothing but a Path", () => {
  checkRejectsOthers(paths);
});

it("A path does not share the caller's array", () => {
  forAll(
    fc.tuple(lists, fc.constant<boolean>(true)),
    ([list, isChanged], trial) => {
      const keys = keysOf(trial, list);
      const array = trial.define("array", [...keys]);
      const path = trial.create("path", Path, array);
      trial
        .step("[...array]", () => [...array])
        .toEqual(keys, { cause: "The constructor changes the caller's array." });
      if (!Object.isExtensible(array)) {
        trial
          .step("Object.isExtensible(array)", () => Object.isExtensible(array))
          .toBe(true, {
            cause: "The caller's own array has been locked. Copy it before you freeze it.",
          });
      }
      const extra: Part = [7, "a"];
      const added = keyOf(trial, extra);
      if (isChanged) trial.run(`array.unshift(${trial.code(added)})`, () => array.unshift(added));
      trial.replayWith(() => inHashSet(`new Path(${trial.code(keys)})`, "path"));
      trial.invoke(path, "hashCode").toBe(hashOf(list));
      trial.invoke(path, "equals", buildPath(trial, "original", list)).toBe(true);
      if (list.length === 100) return;
      const longer = trial.invoke(path, "append", keyOf(trial, extra)).as("longer");
      trial.invoke(longer, "equals", buildPath(trial, "twin", [...list, extra])).toBe(true);
      const now = isChanged ? [extra, ...list] : list;
      trial.invoke(trial.create("second", Path, array), "hashCode").toBe(hashOf(now));
    },
    {
      examples: examples.map((list): [Part[], boolean] => [list, true]),
      runs: examples.length + 10,
      shrink: shrinkParts({ 0: fewerItems }),
      breaks: "A path cannot be trusted to hold the parts that it was given.",
      cause: ([list], passes) =>
        passes([list, false])
          ? "Changing the caller's array changes what a path does. Copy it in the constructor."
          : undefined,
    },
  );
});

it("append gives a new path and leaves the old one alone", () => {
  forAll(scripts, (script, trial) => runScript("results", script, trial), {
    ...overScripts,
    breaks: "A map misses a path that it holds, or takes one path for another.",
    cause: explainScript,
  });
});
