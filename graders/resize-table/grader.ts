import { countKeyCalls, fc, forAll, forEachCase, INT32_MIN, int32s, sameData } from "samekey/laws";
import { it } from "vitest";
import { bucketFor, resize } from "../../exercises/resize-table/solution.ts";
import { explainBucket, explainCapacity, explainMembers, explainOrder } from "./causes.ts";
import { examples, layouts, longChain, smallerLayouts, upTo, wideLayout } from "./layouts.ts";
import { capacityFor, defineTable, referenceBucket } from "./model.ts";

const options = { examples, runs: 18, shrink: smallerLayouts };

it("bucketFor spreads the hash and keeps its low bits", () => {
  forAll(
    fc.tuple(int32s(), fc.nat(30)),
    ([hash, power], trial) => {
      const capacity = 2 ** power;
      trial.call(bucketFor, hash, capacity).toBe(referenceBucket(hash, capacity));
    },
    {
      examples: [
        [21, 4],
        [0x10000, 1],
        [-1, 0],
        [-1, 17],
        [INT32_MIN, 30],
        ...upTo(31).map((power): [number, number] => [0x7654321f, power]),
        // The digits of these two calls run together in the same way.
        [2, 5],
        [23, 1],
      ],
      runs: 80,
      cause: explainBucket,
      breaks: "A lookup goes to one bucket while the entry is in another.",
    },
  );
});

it("The capacity doubles until the table is at most three quarters full", () => {
  forAll(
    layouts,
    (layout, trial) => {
      const { table } = defineTable(layout, trial);
      trial.read(trial.call(resize, table).as("resized"), "length").toBe(capacityFor(layout));
    },
    {
      ...options,
      examples: [
        ...examples,
        ...[6, 7, 24, 25, 48, 49, 96, 97, 192, 193].map((count) => ({
          power: 1,
          hashes: upTo(count),
        })),
      ],
      runs: 28,
      breaks: "Too few buckets make long chains, and too many waste memory.",
      cause: explainCapacity,
    },
  );
});

it("Each entry is in the bucket for its hash, in its old order", () => {
  forAll(
    layouts,
    (layout, trial) => {
      const { table, entries } = defineTable(layout, trial);
      // The answer might change the entries that it is given.
      const originals = entries.map((entry) => ({ ...entry }));
      const resized = trial.call(resize, table).as("resized");
      const capacity = Math.max(resized.length, table.length);
      const used = Map.groupBy(originals, ({ hash }) => referenceBucket(hash, capacity));
      for (let index = 0; index < capacity; index++) {
        const actual = resized[index];
        const expected = used.get(index);
        if (expected ? sameData(actual, expected) : Array.isArray(actual) && actual.length === 0)
          continue;
        const bucket = trial.step(`resized[${index}]`, () => actual);
        bucket.toHaveMembers(expected ?? [], () => ({ cause: explainMembers(resized, originals) }));
        bucket.toEqual(expected, () => ({
          message: `Bucket ${index} holds the right entries in the wrong order.`,
          cause: explainOrder(actual, expected ?? []),
          breaks: "Colliding keys change places each time the table grows.",
        }));
      }
    },
    {
      ...options,
      examples: [...examples, longChain, wideLayout],
      runs: 25,
      breaks: "The new table does not hold each entry where a lookup expects it.",
    },
  );
});

it("No key's hashCode or equals is called", () => {
  forAll(
    layouts,
    (layout, trial) => {
      const { table } = defineTable(layout, trial);
      const { hashCode, equals } = countKeyCalls(() => void trial.call(resize, table));
      if (hashCode + equals === 0) return;
      trial.fail({
        message: `Calls made by resize: ${hashCode} to hashCode and ${equals} to equals. Expected none.`,
        cause:
          hashCode > 0
            ? "resize asks a key for its hash code, which its entry already holds as `hash`."
            : "resize compares keys, which are already known to differ.",
      });
    },
    { ...options, breaks: "One unlucky put pays to hash or compare every key again." },
  );
});

it("The old table is unchanged, and shares no array with the new one", () => {
  forAll(
    layouts,
    (layout, trial) => {
      const { table } = defineTable(layout, trial);
      const resized = trial.preserving([table], () => trial.call(resize, table).as("resized"));
      trial
        .step("new Set([...table, ...resized]).size", () => new Set([...table, ...resized]).size)
        .toBe(table.length + resized.length, () => ({
          cause:
            resized === table
              ? "resize returns the table that it was given."
              : resized.some((bucket) => table.includes(bucket))
                ? "A bucket of the old table is reused in the new one."
                : "Several buckets of the new table are the same array.",
        }));
    },
    { ...options, breaks: "A change to one bucket shows up in another, or in the other table." },
  );
  forEachCase(
    examples.slice(0, 7),
    (layout, trial) => {
      const { table } = defineTable(layout, trial);
      const first = trial.call(resize, table).as("first");
      const second = trial.call(resize, table).as("second");
      trial
        .step("second.some((bucket) => first.includes(bucket))", () =>
          second.some((bucket) => first.includes(bucket)),
        )
        .toBe(false);
      trial.run("for (const bucket of table) bucket.pop();", () =>
        table.forEach((bucket) => bucket.pop()),
      );
      const left = table.flat().length;
      trial.step("resize(table).flat().length", () => resize(table).flat().length).toBe(left);
    },
    { breaks: "Resizing a table again does not give a fresh copy of what it now holds." },
  );
});
