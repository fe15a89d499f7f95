import type { Key, Trial } from "samekey/laws";
import { memoize } from "../../exercises/repair-hash-keyed-cache/solution.ts";

/** Memoizes a function that logs each key it gets, and returns how many it has had. */
export function countingCache(trial: Trial): { computed: Key[]; cached: (key: Key) => number } {
  const computed = trial.define<Key[]>("computed", [], "[] as unknown[]");
  const cached = trial
    .step("memoize((key) => computed.push(key))", () => memoize((key: Key) => computed.push(key)))
    .as("cached");
  return { computed, cached };
}
