import { countKeyCalls, forAll, forEachCase, Key, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { memoize } from "../../exercises/repair-hash-keyed-cache/solution.ts";
import { requests, examples, spread } from "./inputs.ts";

/** Memoizes a function that logs each key it gets, and returns how many it has had. */
function countingCache(trial: Trial): { computed: Key[]; cached: (key: Key) => number } {
  const computed = trial.define<Key[]>("computed", [], "[] as unknown[]");
  const cached = trial
    .step("memoize((key) => computed.push(key))", () => memoize((key: Key) => computed.push(key)))
    .as("cached");
  return { computed, cached };
}

it("Each key gets its own result", () => {
  forAll(
    requests,
    ({ hashes, ids }, trial) => {
      const keyOf = (id: number): Key => trial.inline(Key, id, hashes[id % hashes.length]);
      const known = trial.define(
        "known",
        Array.from({ length: Math.max(0, ...ids) + 1 }, (_, id) => keyOf(id)),
      );
      const cached = trial
        .step("memoize((key) => known.findIndex((other) => other.equals(key)))", () =>
          memoize((key: Key) => known.findIndex((other) => other.equals(key))),
        )
        .as("cached");
      for (const id of ids) trial.call(cached, keyOf(id)).toBe(id);
    },
    {
      examples,
      runs: 60,
      breaks: "A caller gets the result that belongs to another key.",
      cause: ({ hashes, ids }) =>
        new Set(ids.map((id) => hashes[id % hashes.length])).size < new Set(ids).size
          ? "Different keys can share a hash code. Keep each key, and ask `equals`."
          : undefined,
    },
  );
});

it("compute runs once for each different key", () => {
  forAll(
    requests,
    ({ hashes, ids }, trial) => {
      const { computed, cached } = countingCache(trial);
      for (const id of ids) trial.call(cached, trial.inline(Key, id, hashes[id % hashes.length]));
      const expected = new Set(ids).size;
      trial.read(computed, "length").toBe(expected, (actual) => ({
        cause:
          actual < expected
            ? "A new key was taken for an old one."
            : "An entry was missed or replaced. Match keys with `equals`, and keep every key that shares a hash code.",
      }));
    },
    { examples, runs: 60, breaks: "The cache repeats work, or skips work that it has never done." },
  );
  once(
    (trial) => {
      const { computed, cached } = countingCache(trial);
      trial.uses(Key, spread);
      trial.run("for (let id = 0; id < 5000; id++) cached(new Key(id, spread(id)));", () => {
        for (let id = 0; id < 5000; id++) cached(new Key(id, spread(id)));
      });
      const before = trial.read(computed, "length").value;
      trial.run("for (let id = 0; id < 5000; id += 50) cached(new Key(id, spread(id)));", () => {
        for (let id = 0; id < 5000; id += 50) cached(new Key(id, spread(id)));
      });
      trial.read(computed, "length").toBe(before);
    },
    {
      breaks: "A large cache repeats work that it has already done.",
      cause:
        "An entry was dropped or replaced. The cache must keep every key, however many it has.",
    },
  );
});

it("Any result is remembered, undefined included", () => {
  forEachCase(
    [undefined, null, 0, "", false, NaN, [1]],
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
      trial
        .read(computed, "length")
        .toBe(1, { cause: "Test whether the entry exists, not what it holds." });
    },
    { breaks: "A search that finds nothing is repeated on every call." },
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
    {
      breaks: "One function returns another's results.",
      cause: "Create the cache inside `memoize`.",
    },
  );
});

it("A call makes at most 4 equals calls on average", () => {
  once(
    (trial) => {
      const { computed, cached } = countingCache(trial);
      trial.uses(Key, spread);
      const { equals } = countKeyCalls(() =>
        trial.run(
          "for (let i = 0; i < 2000; i++) cached(new Key(i % 1000, spread(i % 1000)));",
          () => {
            for (let i = 0; i < 2000; i++) cached(new Key(i % 1000, spread(i % 1000)));
          },
        ),
      );
      trial.read(computed, "length").toBe(1000);
      if (equals <= 8000) return;
      trial.fail({
        message: `2,000 calls may make 8,000 equals calls, and yours made ${equals}.`,
        cause: "Use the hash code to choose the few keys that are worth comparing.",
      });
    },
    { breaks: "The cache slows down as it fills." },
  );
});
