import { fewerItems, forAll, forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { lookup } from "../../exercises/lookup-or-absent/solution.ts";
import { expectSame, named } from "../support/awkward-values.ts";
import { CountingMap } from "../support/counting-map.ts";
import { extraProperty, extraSearch, lostValue, resultFor, staleResult } from "./causes.ts";
import { entries, histories, nearMisses, options, type State } from "./inputs.ts";

it("A key with an entry is found, whatever its value", () => {
  forAll(
    entries,
    ([key, value], trial) => {
      const map = trial.create("map", CountingMap, [[key, named(trial, "value", value)]]);
      const seen = trial.call(lookup, map, key);
      seen.toEqual({ found: true, value });
      expectSame(trial.read(seen.as("result") as { value: unknown }, "value"), value);
    },
    { ...options, breaks: "The caller does not get what was stored.", cause: lostValue },
  );
});

it("A key with no entry is not found", () => {
  forEachCase(
    nearMisses,
    ({ stored, sought, value }, trial) => {
      const map = trial.create("map", CountingMap, [[stored, value]]);
      trial
        .call(lookup, map, sought)
        .toEqual({ found: false }, (actual) => ({ cause: extraProperty(actual) }));
    },
    { breaks: "The caller can take a missing key for one that has a value." },
  );
});

it("A second search is made only when get gives undefined", () => {
  forAll(
    entries,
    ([key, value], trial) => {
      const map = trial.create("map", CountingMap, [[key, named(trial, "value", value)]]);
      for (const sought of [key, `${key}x`, key, key, `${key}x`]) {
        const most = map.searches + (sought === key && value !== undefined ? 1 : 2);
        trial.call(lookup, map, sought);
        trial.read(map, "searches").toSatisfy((count) => count <= most, `at most ${most}`);
      }
    },
    {
      ...options,
      breaks: "A lookup hashes the key and searches its bucket more often than it needs to.",
      cause: extraSearch,
    },
  );
});

it("A lookup sees the map as it is now", () => {
  forEachCase(histories, lookUpInEachState, {
    shrink: (states) => fewerItems(states, 1),
    breaks: "The caller acts on something other than what the map held when it asked.",
  });
});

function lookUpInEachState(states: State[], trial: Trial): void {
  const data = trial.define("data", new Map<string, unknown>());
  const map = trial.define(
    "map",
    { get: (key: string) => data.get(key), containsKey: (key: string) => data.has(key) },
    "{ get: (key: string) => data.get(key), containsKey: (key: string) => data.has(key) }",
  );
  const results = states.map((state, index) => {
    if (state.length > 0)
      trial.run(
        () => `data.set("a", ${trial.code(state[0])})`,
        () => data.set("a", state[0]),
      );
    else trial.invoke(data, "delete", "a");
    const seen = trial.call(lookup, map, "a");
    seen.toEqual(resultFor(state), (actual) => ({
      cause: staleResult(actual, states.slice(0, index), state),
    }));
    const result = seen.as("result");
    if (result.found && result.value === 0) expectSame(trial.read(result, "value"), state[0]);
    return result;
  });
  for (const [index, result] of results.entries()) {
    trial
      .step(
        () => trial.code(result),
        () => result,
      )
      .toEqual(resultFor(states[index]), {
        cause: "A later call changed an earlier result. Return a new object each time.",
      });
  }
}
