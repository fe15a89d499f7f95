import type { Trial } from "samekey/laws";
import { type Strategy, StrategyMap } from "../../exercises/strategy-map/solution.ts";

export type Operation = "put" | "get" | "containsKey" | "remove" | "size" | "keys";
export type Step = [operation: Operation, key: unknown, value: unknown];

/** Performs the steps on a new map, and beside it on a list of entries. */
export function follow(trial: Trial, strategy: Strategy<unknown>, steps: Step[]): void {
  const map = trial.create("map", StrategyMap<unknown, unknown>, strategy);
  let entries: { key: unknown; value: unknown }[] = [];
  for (const [operation, key, value] of steps) {
    const entry = entries.find((other) => strategy.equals(key, other.key));
    if (operation === "put") {
      trial.invoke(map, "put", key, value).toBe(entry?.value);
      if (entry) entry.value = value;
      else entries.push({ key, value });
    } else if (operation === "get" || operation === "remove") {
      trial.invoke(map, operation, key).toBe(entry?.value);
      if (operation === "remove") entries = entries.filter((other) => other !== entry);
    } else if (operation === "containsKey") {
      trial.invoke(map, "containsKey", key).toBe(entry !== undefined);
    } else if (operation === "size") {
      trial.read(map, "size").toBe(entries.length);
    } else {
      trial
        .invoke(map, "keys")
        .spread()
        .toHaveMembers(entries.map((each) => each.key));
    }
  }
}
