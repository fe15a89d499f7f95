import { forEachCase, Key, once } from "samekey/laws";
import { it } from "vitest";
import { startWorkload } from "../support/cost.ts";
import { checkOwnState } from "../support/key-scripts.ts";
import { Cache, playBesideModel } from "./model.ts";
import { parseScript, checkRuns } from "./scripts.ts";

const LOOKUPS = ["put", "put", "get", "has", "remove"];
const EVERYTHING = [...LOOKUPS, "put", "get", "keys"];

it("Each cache has its own entries", () => {
  checkOwnState(
    (trial, name) => trial.create(name, Cache, 2),
    (trial, cache) => trial.invoke(cache, "put", trial.inline(Key, "a", 0), 1),
    (trial, cache) => trial.read(cache, "size"),
  );
});

it("An equal key finds the same entry", () => {
  checkRuns(
    [4],
    LOOKUPS,
    [
      "get a; remove a; put a; get a2; has a2; put a2; get a",
      "put a; get a; remove a2; get a; has a; remove a; put a2; get a",
    ],
    {
      breaks: "A caller who builds the same key again misses the cache, or reads a stale value.",
    },
  );
});

it("The least recently used entry is evicted", () => {
  checkRuns(
    [1, 2, 3],
    LOOKUPS,
    [
      "put a; put b; get a2; put c; put d; has a; get b",
      "put a; put b; put a2; put c; put d; put b",
      "put a; put b; has a; get d; put c; put d",
      "put a; get a; put b; put c; put d; get a; put a2; put b; put c; put d",
      "put a; put b; put c; remove b2; put d; put b; remove b; put a; put c; put b",
    ],
    {
      breaks: "The cache throws away an entry that is in use, or reports the wrong key as evicted.",
    },
  );
  once(
    (trial) =>
      playBesideModel(
        2,
        ["a", "b", "a", "c"].map((name) => ["put", name, 1]),
        trial,
      ),
    {
      breaks: "The cache throws away an entry that is in use.",
      cause: "A `put` uses its entry even when the value is the same.",
    },
  );
});

it("Any value can be cached", () => {
  forEachCase(
    [undefined, null, 0, "", false, NaN],
    (value, trial) => {
      const steps = parseScript(
        "put a; put b; has a; get a; put c; put c; get c; remove a; put d; put b",
      );
      playBesideModel(
        2,
        steps.map((step, index) => ([0, 5].includes(index) ? [step[0], step[1], value] : step)),
        trial,
      );
    },
    {
      breaks: "A cached empty result is treated as a miss.",
      cause: "Test whether there is an entry, not whether its value is truthy or defined.",
    },
  );
});

it("keys returns the stored keys in a new array, oldest first", () => {
  checkRuns(
    [2, 3],
    EVERYTHING,
    ["keys; put a; put b; keys; keys; get a2; keys; put b2; keys; put c; keys; remove b; keys"],
    {
      breaks: "A caller sees the wrong keys, or damages the cache by changing the array.",
    },
  );
  once(
    (trial) => {
      const cache = trial.create("cache", Cache, 2);
      const first = trial.invoke(cache, "keys").as("first");
      trial.step("cache.keys() === first", () => cache.keys() === first).toBe(false);
    },
    { breaks: "An array that a caller kept changes behind its back." },
  );
});

it("Keys that share a hash code stay apart", () => {
  checkRuns(
    [2, 3],
    EVERYTHING,
    ["put a; get b; has b; remove b; put b; put c; put d; get c2; remove d2; get c; get b; keys"],
    {
      breaks: "One key is given another's value.",
      cause:
        "If the other laws hold, a hash code is standing in for the key. Only `equals` says that two keys are the same.",
    },
    true,
  );
});

it("Operations call equals and hashCode only a few times", () => {
  once(
    (trial) => {
      const cache = trial.create("cache", Cache, 1000);
      const { key, cheapAndTrue } = startWorkload(trial);
      cheapAndTrue("cache.put(key(i), 0) === undefined", (i) => cache.put(key(i), 0) === undefined);
      cheapAndTrue("cache.put(key(i), i) === undefined", (i) => cache.put(key(i), i) === undefined);
      cheapAndTrue("cache.has(key(i))", (i) => cache.has(key(i)));
      cheapAndTrue(
        "cache.get(key(999 - i)) === 999 - i",
        (i) => cache.get(key(999 - i)) === 999 - i,
      );
      cheapAndTrue("!cache.has(key(~i))", (i) => !cache.has(key(~i)));
      cheapAndTrue("cache.get(key(~i)) === undefined", (i) => cache.get(key(~i)) === undefined);
      cheapAndTrue("!cache.remove(key(~i))", (i) => !cache.remove(key(~i)));
      cheapAndTrue("key(999 - i).equals(cache.put(key(~i), i))", (i) =>
        key(999 - i).equals(cache.put(key(~i), i)),
      );
      cheapAndTrue("i % 2 ? cache.get(key(~i)) === i : cache.remove(key(~i))", (i) =>
        i % 2 ? cache.get(key(~i)) === i : cache.remove(key(~i)),
      );
    },
    {
      breaks: "The cache gets slower as it fills.",
      cause: "Find every key by its hash code, on a miss, a removal and an eviction too.",
    },
  );
});
