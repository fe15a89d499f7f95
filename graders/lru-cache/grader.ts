import { once } from "samekey/laws";
import { it } from "vitest";
import { checkManyKeys, startWorkload, WORKLOAD } from "../support/cost.ts";
import { checkOwnState, checkScripts, checkSideBySide } from "../support/key-scripts.ts";
import { Cache, lruCache, type Operation } from "./model.ts";
import { checkEveryValue } from "./values.ts";
import { useEveryPath, useForLong } from "./workloads.ts";

const LOOKUPS: Operation[] = ["put", "put", "get", "has", "remove", "size"];
const EVERYTHING: Operation[] = [...LOOKUPS, "put", "get", "keys"];

it("Each cache has its own entries", () => {
  checkOwnState(
    (trial, name) => trial.create(name, Cache, 2),
    (trial, made, keys) => trial.invoke(made, "put", keys.inline("x"), 1),
    (trial, made) => trial.read(made, "size"),
  );
  checkSideBySide(lruCache, EVERYTHING, 2);
});

it("An equal key finds the same entry", () => {
  checkScripts(lruCache, {
    operations: LOOKUPS,
    settings: [30],
    walks: 12,
    examples: [
      "get a; remove a; put a a; get a; has a; put a b; get a; size",
      "put a1 a; get a1; remove a; get a1; has a1; remove a1; size; put a b; get a1",
    ],
  });
});

it("The least recently used entry is evicted", () => {
  checkScripts(lruCache, {
    operations: LOOKUPS,
    settings: [1, 2, 3, 5],
    walks: 24,
    examples: [
      "put a a; put b b; get a; put c c; put d d; has a; get b; size",
      "put a a; put b b; put a e; put c c; put d d; put b b",
      "put a a; put b b; put a a; put c c; put d d",
      "put a a; put b b; has a; get d; put c c; put d d",
      "put a a; get a1; put b b; put c c; put d d; get a1; put a a; put b b; put c c; put d d",
      "put a a; put b b; put c c; remove b; put d d; put b b; remove b; put a a; put c c; put b b",
    ],
  });
  checkManyKeys((workload, trial) => useEveryPath(workload, workload.size, trial), { most: 1_000 });
});

it("Any value can be cached", () => {
  checkEveryValue(
    "put a v; put b; has a; size; get a; put c; put c v; get c; remove a; put d; put b; put b o; put b v; get b; put d v; keys; put a; put b",
  );
});

it("keys returns the stored keys in a new array, oldest first", () => {
  checkScripts(lruCache, {
    operations: EVERYTHING,
    settings: [1, 2, 3, 5],
    walks: 20,
    examples: [
      "keys; put a a; put b b; spoil; keys; get a; keys; put b c; spoil; put c c; keys; remove b; keys",
    ],
  });
  once(
    (trial) => {
      const cache = trial.create("cache", Cache, 2);
      const first = trial.invoke(cache, "keys").as("first");
      trial.step("cache.keys() === first", () => cache.keys() === first).toBe(false);
    },
    {
      breaks: "An array that one caller keeps is shared with the next.",
      cause: "`keys` gives out the same array twice. Return a new one each time.",
    },
  );
  checkManyKeys(useForLong);
});

it("Keys that share a hash code stay apart", () => {
  checkScripts(lruCache, {
    operations: EVERYTHING,
    settings: [2, 3, 5],
    colliding: true,
    walks: 20,
    examples: [
      "put a a; get b; has b; remove b; put b b; put c c; put d d; get c; remove d; get c; get b; keys",
    ],
  });
  checkManyKeys((workload, trial) => useEveryPath(workload, workload.size, trial), {
    colliding: true,
  });
});

it("Operations call equals and hashCode only a few times", () => {
  once((trial) => useEveryPath(startWorkload(trial), WORKLOAD, trial), {
    breaks: "The cache gets slower as it fills.",
  });
});
