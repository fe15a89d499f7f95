import { Key, type Trial } from "samekey/laws";
import { ChainedMap } from "../../exercises/chained-map/solution.ts";
import { MutableKey } from "../support/mutable-key.ts";
import { create } from "./scripts.ts";

/** A key that was never stored is the caller's to change. */
export function checkChangingProbe(trial: Trial): void {
  const map = trial.create("map", ChainedMap<MutableKey, number>);
  for (const id of [0, 2]) trial.invoke(map, "put", trial.inline(MutableKey, id), id);
  const sought = trial.create("sought", MutableKey, 0);
  trial.invoke(map, "get", sought).toBe(0);
  for (const [id, value] of [
    [2, 2],
    [3, undefined],
    [0, 0],
  ] as const) {
    trial.assign(sought, "id", id);
    trial.invoke(map, "get", sought).toBe(value);
    trial.invoke(map, "containsKey", sought).toBe(value !== undefined);
  }
}

/** A value replaces the old one even if the two are equal. */
export function checkLookalikeValues(trial: Trial): void {
  const map = create(trial);
  const key = trial.create("key", Key, 0, 0);
  for (const value of [0, -0, key, trial.inline(Key, 0, 0)]) {
    trial.invoke(map, "put", key, value);
    trial
      .invoke(map, "get", key)
      .toSatisfy((found) => Object.is(found, value), "the value that was just put");
  }
}
