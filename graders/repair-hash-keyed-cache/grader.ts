import { countKeyCalls, fc, forAll, forAllAsync, forEachCase, Key, once } from "samekey/laws";
import { it } from "vitest";
import { memoize } from "../../exercises/repair-hash-keyed-cache/solution.ts";
import {
  explainCost,
  explainRequests,
  explainResult,
  explainSharing,
  explainWorkload,
} from "./causes.ts";
import {
  examples,
  fewerRequests,
  keyMaker,
  oddResults,
  requests,
  smallerWorkloads,
  spread,
  workloads,
} from "./inputs.ts";
import { countingCache } from "./counting-cache.ts";

const options = { examples, runs: 40, shrink: fewerRequests, cause: explainRequests };

it("Each key gets its own result", () => {
  forAll(
    requests,
    (asked, trial) => {
      const { hashes, ids } = asked;
      const keyOf = keyMaker(asked, trial);
      const known = trial.define(
        "known",
        Array.from({ length: Math.max(0, ...ids) + 1 }, (_, id) =>
          trial.inline(Key, id, hashes[id % hashes.length]),
        ),
      );
      const cached = trial
        .step("memoize((key) => known.findIndex((other) => other.equals(key)))", () =>
          memoize((key: Key) => known.findIndex((other) => other.equals(key))),
        )
        .as("cached");
      for (const id of ids) trial.call(cached, keyOf(id)).toBe(id);
    },
    { ...options, breaks: "A caller gets a result that is not its key's." },
  );
});

it("compute runs once for each different key", () => {
  const breaks = "The cache repeats work, or skips work that it has never done.";
  forAll(
    requests,
    (asked, trial) => {
      const { computed, cached } = countingCache(trial);
      const keyOf = keyMaker(asked, trial);
      for (const id of asked.ids) trial.call(cached, keyOf(id));
      trial.read(computed, "length").toBe(new Set(asked.ids).size);
    },
    { ...options, breaks },
  );
  forEachCase(
    workloads(),
    ({ keys, rounds, collides }, trial) => {
      const { computed, cached } = countingCache(trial);
      trial.uses(Key, ...(collides ? [] : [spread]));
      const call = `cached(new Key(i % ${keys}, ${collides ? 0 : `spread(i % ${keys})`}))`;
      const results = trial.run(
        `const results = Array.from({ length: ${keys * rounds} }, (_, i) => ${call});`,
        () =>
          Array.from({ length: keys * rounds }, (_, i) =>
            cached(new Key(i % keys, collides ? 0 : spread(i % keys))),
          ),
      );
      trial.read(computed, "length").toBe(keys);
      trial
        .step(`results.findIndex((result, i) => result !== (i % ${keys}) + 1)`, () =>
          results.findIndex((result, i) => result !== (i % keys) + 1),
        )
        .toBe(-1, { breaks: "A caller gets a result that is not its key's." });
    },
    { breaks, shrink: smallerWorkloads, cause: explainWorkload },
  );
});

it("Any result is remembered, undefined included", async () => {
  const breaks = "Some results do not come back from the cache as compute gave them.";
  forEachCase(
    oddResults(),
    (value, trial) => {
      const result = trial.define("result", value);
      const computed = trial.define<Key[]>("computed", [], "[] as unknown[]");
      const cached = trial
        .step("memoize((key) => (computed.push(key), result))", () =>
          memoize((key: Key) => (computed.push(key), result)),
        )
        .as("cached");
      trial.call(cached, trial.inline(Key, 0, 0)).toBe(result);
      trial.call(cached, trial.inline(Key, 0, 0)).toBe(result);
      trial.read(computed, "length").toBe(1);
    },
    { breaks, cause: explainResult },
  );
  await forAllAsync(
    fc.constant(undefined),
    async (_, trial) => {
      const cached = trial
        .step('memoize(() => Promise.reject("no"))', () =>
          memoize((_: Key) => Promise.reject("no")),
        )
        .as("cached");
      const first = trial.run("const first = cached(new Key(0, 0));", () => cached(new Key(0, 0)));
      trial.uses(Key);
      await trial.run("await Promise.allSettled([first]);", () => Promise.allSettled([first]));
      const again = trial.run("const again = cached(new Key(0, 0));", () => cached(new Key(0, 0)));
      await trial.run("await Promise.allSettled([again]);", () => Promise.allSettled([again]));
      trial.step("again === first", () => again === first).toBe(true);
    },
    { breaks, runs: 1 },
  );
});

it("Each memoized function has its own cache", () => {
  once(
    (trial) => {
      const one = trial.step("memoize(() => 1)", () => memoize((_: Key) => 1)).as("one");
      trial.call(one, trial.inline(Key, 0, 0)).toBe(1);
      const two = trial.step("memoize(() => 2)", () => memoize((_: Key) => 2)).as("two");
      trial.call(two, trial.inline(Key, 0, 0)).toBe(2);
      trial.call(one, trial.inline(Key, 0, 0)).toBe(1);
    },
    { breaks: "One function returns another's results.", cause: explainSharing },
  );
  once(
    (trial) => {
      const computed = trial.define<Key[]>("computed", [], "[] as unknown[]");
      const compute = trial.define(
        "compute",
        (key: Key) => computed.push(key),
        "(key: unknown) => computed.push(key)",
      );
      const key = trial.create("key", Key, 0, 0);
      for (const name of ["one", "two"])
        trial.call(trial.call(memoize<Key, number>, compute).as(name), key);
      trial.read(computed, "length").toBe(2);
    },
    {
      breaks: "Memoizing a function again does not give a cache that works on its own.",
      cause: explainSharing,
    },
  );
});

it("A call makes at most 4 equals calls on average", () => {
  once(
    (trial) => {
      const { cached } = countingCache(trial);
      trial.uses(Key, spread);
      const { equals } = countKeyCalls(() =>
        trial.run(
          "for (let i = 0; i < 2000; i++) cached(new Key(i % 1000, spread(i % 1000)));",
          () => {
            for (let i = 0; i < 2000; i++) cached(new Key(i % 1000, spread(i % 1000)));
          },
        ),
      );
      if (equals <= 8000) return;
      trial.fail({
        message: `2,000 calls may make 8,000 equals calls, and yours made ${equals}.`,
      });
    },
    { breaks: "The cache slows down as it fills.", cause: explainCost },
  );
});
