import { HashMap } from "samekey/collections";
import { fewerItems, forAll, forEachCase, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { findStrandedKeys } from "../../exercises/find-stranded-keys/solution.ts";
import { explainKeys } from "./causes.ts";
import * as maps from "./histories.ts";
import { valuePairs } from "./values.ts";

function expectStranded(trial: Trial, map: maps.Cache): void {
  const stranded = maps.strandedIn(map);
  const keys: unknown[] = stranded.map(({ key }) => key);
  trial.call(findStrandedKeys, map).toHaveMembers(keys, (actual) => ({
    cause: explainKeys(actual, stranded),
    breaks: actual.some((key) => !keys.includes(key))
      ? "The report blames something that is not a stranded key."
      : undefined,
  }));
}

const checkAtTheEnd = (history: maps.Step[], trial: Trial): void =>
  expectStranded(trial, maps.buildMap(trial, history));
const checkAtEachStep = (history: maps.Step[], trial: Trial): void =>
  void maps.buildMap(trial, history, [], (map) => expectStranded(trial, map));

const options = {
  shrink: fewerItems,
  breaks: "The report does not show which entries the cache has lost.",
};

it("A key that finds nothing is reported", () => {
  forAll(maps.historiesApart, checkAtTheEnd, {
    ...options,
    examples: maps.losses,
    runs: maps.losses.length + 20,
  });
  forAll(maps.historiesApart, checkAtEachStep, {
    ...options,
    examples: [[...maps.lost, [0, 0]]],
    runs: 8,
  });
  once(
    (trial) => {
      const entries = ["", 0, false, NaN, "a"].map((key, value): [unknown, number] => [key, value]);
      const map = trial.create("map", HashMap<unknown, number>, entries);
      trial.call(findStrandedKeys, map).toEqual([]);
    },
    { breaks: "The report blames a key that cannot change." },
  );
});

it("A key that finds another entry is reported", () => {
  forAll(maps.histories, checkAtTheEnd, { ...options, examples: maps.tangles, runs: 70 });
  forAll(maps.histories, checkAtEachStep, { ...options, examples: [maps.shadowed], runs: 8 });
});

it("Any value can be stored", () => {
  const layouts: maps.Step[][] = [[[0, 0]], maps.lost, maps.shadowed, maps.tangles[1]];
  forEachCase(
    layouts.flatMap((history) =>
      valuePairs.flatMap((pair) =>
        [false, true].map((isSwapped) => ({ history, pair, isSwapped })),
      ),
    ),
    ({ history, pair, isSwapped }, trial) => {
      const values = isSwapped ? pair(trial).toReversed() : pair(trial);
      expectStranded(trial, maps.buildMap(trial, history, values));
    },
    { breaks: options.breaks },
  );
});

it("The map and its keys are left as they were", () => {
  forAll(
    maps.histories,
    (history, trial) => {
      const map = maps.buildMap(trial, history);
      const survey = () =>
        trial.step("[...map].map(([key, value]) => [key, key.id, value, map.get(key)])", () =>
          [...map].map(([key, value]) => [key, key.id, value, map.get(key)]),
        );
      const before = survey().value;
      const stranded = maps.strandedIn(map).length;
      trial.call(findStrandedKeys, map);
      survey().toEqual(before, () => ({
        message: "The call changed the map or one of its keys.",
        cause:
          maps.strandedIn(map).length < stranded
            ? "The call leaves fewer stranded entries than it found. Only read the map."
            : undefined,
      }));
      for (const key of map.keys()) {
        if (Reflect.ownKeys(key).length === 0) continue;
        trial
          .step(`Reflect.ownKeys(${trial.code(key)})`, () => Reflect.ownKeys(key))
          .toEqual([], { cause: "The call leaves a property of its own on a key." });
      }
    },
    {
      runs: 40,
      examples: [maps.lost, ...maps.tangles],
      shrink: fewerItems,
      breaks: "Checking the cache changes it.",
    },
  );
});
