import {
  fc,
  forEachCase,
  INT32_MAX,
  INT32_MIN,
  int32s,
  Key,
  mapValues,
  once,
  ownNumbers,
} from "samekey/laws";
import { it } from "vitest";
import { ChainedMap } from "../../exercises/chained-map/solution.ts";
import { explainCost, explainGrowth, explainSharing } from "./causes.ts";
import { checkChangingProbe, checkLookalikeValues } from "./scenarios.ts";
import {
  aroundChanges,
  checkRuns,
  create,
  oddValues,
  on,
  put,
  script,
  type Step,
} from "./scripts.ts";
import { checkCost, fillAndDrain, workloads } from "./workloads.ts";

it("Each map has its own entries", () => {
  once(
    (trial) => {
      const first = trial.create("first", ChainedMap<Key, unknown>);
      trial.invoke(first, "put", trial.inline(Key, "a", 0), 1);
      const second = trial.create("second", ChainedMap<Key, unknown>);
      trial.invoke(second, "get", trial.inline(Key, "a", 0)).toBe(undefined);
      const size = trial.read(first, "size").value;
      const found = trial.invoke(first, "get", trial.inline(Key, "a", 0)).value;
      trial.invoke(second, "put", trial.inline(Key, "a", 0), 2);
      trial.invoke(first, "get", trial.inline(Key, "a", 0)).toBe(found);
      trial.read(first, "size").toBe(size);
    },
    {
      breaks: "Using one map changes another.",
      cause: explainSharing,
    },
  );
});

it("put stores a value, replaces it for an equal key, and returns the old one", () => {
  checkRuns(
    [
      script(
        [0],
        on("get", 0),
        on("containsKey", 0),
        put(0),
        on("get", 0),
        on("containsKey", 0),
        put(0, 2),
        on("get", 0),
        put(0, 3),
      ),
    ],
    {
      operations: ["put", "get", "containsKey"],
      keys: 1,
      steps: 8,
    },
  );
});

it("Keys that share a hash code stay apart", () => {
  checkRuns(
    [
      script(
        [0],
        put(0),
        on("get", 1),
        on("containsKey", 1),
        put(1),
        put(2),
        on("get", 0, 1, 2),
        put(2, 7),
        put(1, 8),
        put(0, 9),
        on("get", 0, 1, 2),
      ),
    ],
    {
      operations: ["put", "get", "containsKey"],
      hashes: fc.constant(0),
    },
  );
});

it("remove deletes one entry and returns its value", () => {
  const chains = [0, 1, 2].map((id) =>
    script(
      [0],
      put(0),
      put(1),
      put(2),
      on("remove", 3, id),
      on("get", 0, 1, 2),
      on("containsKey", id),
      on("remove", id),
      put(id),
      on("get", 0, 1, 2),
    ),
  );
  checkRuns(
    [
      script([0], on("remove", 0), put(0), on("remove", 0), on("get", 0), put(0)),
      ...chains,
      aroundChanges,
    ],
    {
      operations: ["put", "get", "containsKey", "remove"],
      hashes: fc.nat(1),
      keys: 3,
      copies: 3,
      steps: 300,
    },
  );
  once(checkChangingProbe, {
    breaks: "A caller that reuses an object for its lookups gets stale answers.",
  });
});

it("size counts the entries", () => {
  const size = on("size", 0);
  checkRuns(
    [
      script(
        [0],
        size,
        put(0),
        size,
        put(0),
        size,
        put(1),
        size,
        on("remove", 2),
        size,
        on("remove", 0),
        size,
        on("remove", 1),
        size,
      ),
    ],
    {
      operations: ["put", "remove", "size"],
    },
  );
});

it("keys() lists the first key of each entry, once", () => {
  const keys = on("keys", 0);
  checkRuns(
    [
      script(
        [0, 1],
        keys,
        put(0),
        keys,
        put(0),
        keys,
        put(1),
        put(2),
        keys,
        on("remove", 0),
        keys,
        put(0),
        keys,
        // The size is as it was, and the keys are not.
        on("remove", 1),
        put(3),
        keys,
      ),
    ],
    {
      operations: ["put", "remove", "keys"],
    },
  );
});

it("Any int32 is a hash code", () => {
  const own = ownNumbers()
    .filter(Number.isInteger)
    .flatMap((k) => [k | 0, -k | 0, (k - 1) | 0]);
  const hashes = [...new Set([-1, -16, -17, INT32_MAX, INT32_MIN, ...own])];
  const steps = hashes.flatMap((_, id) => [
    put(id),
    ...(["get", "containsKey", "keys", "remove", "size"] as const).flatMap((name) => on(name, id)),
  ]);
  checkRuns([script(hashes, steps)], {
    hashes: int32s(),
  });
});

it("Any value can be stored, undefined included", () => {
  const steps = oddValues().flatMap((value) => {
    const store: Step = { operation: "put", id: 0, value };
    const ask = (["containsKey", "get", "size", "keys"] as const).flatMap((name) => on(name, 0));
    return [store, ...ask, store, ...ask, put(0), store, ...ask, ...on("remove", 0), ...ask];
  });
  checkRuns([script([0], steps)], {
    values: mapValues(),
  });
  once(checkLookalikeValues, {
    breaks: "A caller gets back a value other than the one that it stored.",
  });
});

it("No entry is lost as the map grows and shrinks", () => {
  forEachCase(
    workloads(),
    ([count, sharing], trial) => fillAndDrain(trial, create(trial), count, sharing),
    {
      breaks: "A map with many keys gives wrong answers about them.",
      cause: explainGrowth,
    },
  );
});

it("An operation makes at most 4 equals calls on average", () => {
  once((trial) => checkCost(trial, create(trial)), {
    breaks: "The map slows down as it fills, as a list would.",
    cause: explainCost,
  });
});
