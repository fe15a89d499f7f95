import type { Key } from "samekey/laws";
import { LruCache } from "../../exercises/lru-cache/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import type { Operation } from "./model.ts";

type Cache = LruCache<Key, number>;

/** Fills a cache of two with "a1" and "b1", does `use`, and names the key that a third evicts. */
function evictedAfter(
  key: (name: string) => Key,
  use: (cache: Cache) => unknown,
): string | undefined {
  const cache: Cache = new LruCache(2);
  cache.put(key("a1"), 1);
  cache.put(key("b1"), 2);
  use(cache);
  const evicted = cache.put(key("c"), 3);
  return ["a1", "b1", "b2"].find((name) => key(name) === evicted);
}

const evictsOldest = (key: (name: string) => Key): boolean => evictedAfter(key, () => {}) === "a1";

export const mistakes: Mistake<Operation>[] = [
  {
    after: ["get"],
    shows: (key) =>
      evictedAfter(key, (cache) => cache.get(key("a1"))) === "a1" &&
      evictedAfter(key, (cache) => cache.put(key("a1"), 4)) === "b1",
    cause: "A `get` does not count as a use of its entry.",
  },
  {
    after: ["has"],
    shows: (key) =>
      evictsOldest(key) && evictedAfter(key, (cache) => cache.has(key("a1"))) === "b1",
    cause: "Calling `has` counts as a use. Only `put` and `get` use an entry.",
  },
  {
    twice: ["put"],
    shows: (key) =>
      evictedAfter(key, (cache) => cache.put(key("a1"), 1)) === "a1" &&
      evictedAfter(key, (cache) => cache.put(key("a1"), 4)) === "b1",
    cause: "A `put` of the value that is already there does not count as a use.",
  },
  {
    twice: ["put"],
    shows(key) {
      const cache: Cache = new LruCache(2);
      cache.put(key("a1"), 1);
      cache.put(key("a2"), 2);
      return cache.size === 1 && cache.keys()[0] === key("a2");
    },
    cause:
      "A `put` with an equal key replaces the stored key object. Only the value should change.",
  },
  {
    after: ["put"],
    shows(key) {
      const cache: Cache = new LruCache(1);
      cache.put(key("a1"), 1);
      return cache.put(key("b"), 2) === key("a1") && cache.has(key("a"));
    },
    cause: "A key that `put` reports as evicted can still be found.",
  },
  comparesByIdentity((stored, asked) => {
    const cache: Cache = new LruCache(2);
    cache.put(stored, 1);
    return cache.get(asked) === 1;
  }),
];
