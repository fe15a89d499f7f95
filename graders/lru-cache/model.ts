import { Key } from "samekey/laws";
import { LruCache } from "../../exercises/lru-cache/solution.ts";
import type { Stage, Subject } from "../support/key-scripts.ts";
import type { Step } from "../support/script-steps.ts";
import { idOf, rankOf } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";

/** "spoil" empties the array that `keys` returns. */
export type Operation = "put" | "get" | "has" | "remove" | "keys" | "spoil" | "size";

export const Cache = LruCache<Key, unknown>;

const WRONG_EVICTION = { breaks: "A caller is misled about which key, if any, had to go." };
const WRONG_VALUE = { breaks: "A caller is misled about what is cached for a key." };
const WRONG_PRESENCE = { breaks: "A caller is misled about whether a key is cached." };
const WRONG_KEYS = { breaks: "A caller sees the wrong keys, or sees them in the wrong order." };
const WRONG_SIZE = { breaks: "The cache misreports how much it holds." };

/** The setting is the capacity. `valueOf` gives the value for the second name of a "put". */
export function startCache(
  { trial, keys, setting: capacity }: Stage,
  valueOf = (name: string): unknown => rankOf(name) + 1,
): (step: Step<Operation>) => void {
  const cache = trial.create("cache", Cache, capacity);
  const model = new Map<string, { key: Key; value: unknown }>();
  return ({ operation, first, second }) => {
    const id = idOf(first);
    const entry = model.get(id);
    if (operation === "size") trial.read(cache, "size").toBe(model.size, WRONG_SIZE);
    else if (operation === "keys" || operation === "spoil") {
      const result = trial.invoke(cache, "keys");
      result.toEqual(
        Array.from(model.values(), ({ key }) => key),
        WRONG_KEYS,
      );
      if (operation === "keys") return;
      const array = result.as("keys");
      trial.run(
        () => `${trial.code(array)}.length = 0;`,
        () => (array.length = 0),
      );
    } else if (operation === "put") {
      const [key, value] = [keys.named(first), valueOf(second)];
      model.delete(id);
      model.set(id, { key: entry?.key ?? key, value });
      const [[oldestId, oldest]] = model;
      const evicts = model.size > capacity && model.delete(oldestId);
      trial.invoke(cache, "put", key, value).toBe(evicts ? oldest.key : undefined, WRONG_EVICTION);
    } else if (operation === "get") {
      model.delete(id);
      if (entry) model.set(id, entry);
      const result = trial.invoke(cache, "get", keys.inline(first));
      result.toBe(entry?.value, WRONG_VALUE);
      if (result.value === 0)
        result.toSatisfy(
          (zero) => Object.is(zero, entry?.value),
          "the zero that was put",
          WRONG_VALUE,
        );
    } else {
      if (operation === "remove") model.delete(id);
      trial.invoke(cache, operation, keys.inline(first)).toBe(entry !== undefined, WRONG_PRESENCE);
    }
  };
}

export const lruCache: Subject<Operation> = { mistakes, start: startCache };
