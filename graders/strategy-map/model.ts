import { Key, type Observation, type Trial } from "samekey/laws";
import { type Strategy, StrategyMap } from "../../exercises/strategy-map/solution.ts";

export type Operation = "put" | "get" | "containsKey" | "remove" | "size" | "keys";
export type Step = [operation: Operation, key: unknown, value: unknown];

function expectValue(observed: Observation<unknown>, expected: unknown): void {
  observed.toBe(expected);
  observed.toSatisfy((value) => Object.is(value, expected), "the zero with the other sign");
}

/** Performs the steps on a new map, and beside it on a list of entries. */
export function follow(trial: Trial, strategy: Strategy<unknown>, steps: Step[]): void {
  const map = trial.create("map", StrategyMap<unknown, unknown>, strategy);
  let entries: { key: unknown; value: unknown }[] = [];
  const named = new Set<unknown>();
  for (const [operation, key, value] of steps) {
    const usesKey = operation !== "size" && operation !== "keys";
    // It matters which object this is, so it gets a name.
    if (usesKey && typeof key === "object" && key && !(key instanceof Key) && !named.has(key))
      named.add(trial.define("key", key));
    const entry = entries.find((other) => strategy.equals(key, other.key));
    if (operation === "put") {
      expectValue(trial.invoke(map, "put", key, value), entry?.value);
      if (entry) entry.value = value;
      else entries.push({ key, value });
    } else if (operation === "get" || operation === "remove") {
      expectValue(trial.invoke(map, operation, key), entry?.value);
      if (operation === "remove") entries = entries.filter((other) => other !== entry);
    } else if (operation === "containsKey") {
      trial.invoke(map, "containsKey", key).toBe(entry !== undefined);
    } else if (operation === "size") {
      trial.read(map, "size").toBe(entries.length);
    } else {
      const expected = entries.map((each) => each.key);
      const listed = trial.invoke(map, "keys").spread();
      listed.toHaveMembers(expected);
      listed.toSatisfy(
        (keys) => expected.every((first) => keys.some((other) => Object.is(other, first))),
        "the very keys that were put first",
      );
    }
  }
}
