import { Key, type Trial } from "samekey/laws";
import { LruCache } from "../../exercises/lru-cache/solution.ts";
import { twinKeys } from "../support/twin-keys.ts";

export type Step = [operation: string, name: string, value: unknown];

export const Cache = LruCache<Key, unknown>;

export function playBesideModel(
  capacity: number,
  steps: Step[],
  trial: Trial,
  colliding = false,
): void {
  const cache = trial.create("cache", Cache, capacity);
  const keyOf = twinKeys(trial, colliding);
  const model = new Map<string, { key: Key; value: unknown }>();
  for (const [operation, name, value] of steps) {
    if (operation === "keys") {
      const keys = trial.invoke(cache, "keys");
      keys.toEqual(Array.from(model.values(), (entry) => entry.key));
      const array = keys.as("keys");
      trial.run(
        () => `${trial.code(array)}.length = 0;`,
        () => (array.length = 0),
      );
      continue;
    }
    const [key, id] = [keyOf(name), name[0]];
    const entry = model.get(id);
    if (operation !== "has") model.delete(id);
    if (operation === "put") {
      model.set(id, { key: entry?.key ?? key, value });
      const [[oldestId, oldest]] = model;
      const evicts = model.size > capacity && model.delete(oldestId);
      trial.invoke(cache, "put", key, value).toBe(evicts ? oldest.key : undefined);
    } else if (operation === "get") {
      if (entry) model.set(id, entry);
      trial.invoke(cache, "get", key).toBe(entry?.value);
    } else {
      trial.invoke(cache, operation === "has" ? "has" : "remove", key).toBe(entry !== undefined);
    }
    if (cache.size !== model.size) trial.read(cache, "size").toBe(model.size);
  }
}
