import { countKeyCalls, fc, forAll, INT32_MIN, int32s } from "samekey/laws";
import { it } from "vitest";
import { bucketFor, resize } from "../../exercises/resize-table/solution.ts";
import { referenceBucket, defineTable } from "./model.ts";
import { layouts, examples } from "./layouts.ts";

const options = { examples, runs: 40 };

it("bucketFor spreads the hash and keeps its low bits", () => {
  forAll(
    fc.tuple(int32s(), fc.nat(30)),
    ([hash, power], trial) => {
      const capacity = 2 ** power;
      trial.call(bucketFor, hash, capacity).toBe(referenceBucket(hash, capacity), (index) => {
        if (index === (hash & (capacity - 1)))
          return { cause: "The top 16 bits are not mixed in." };
        if (index === ((hash ^ (hash >> 16)) & (capacity - 1))) {
          return { cause: "`>>` copies the sign bit into the top half. Use `>>>`." };
        }
      });
    },
    {
      examples: [
        [21, 4],
        [0x10000, 1],
        [-1, 0],
        [-1, 17],
        [INT32_MIN, 30],
        [0x7654321f, 30],
      ],
      breaks: "A lookup goes to one bucket while the entry is in another.",
    },
  );
});

it("The capacity doubles until the table is at most three quarters full", () => {
  forAll(
    layouts,
    (layout, trial) => {
      const { table } = defineTable(layout, trial);
      const power = Math.max(layout.power, Math.ceil(Math.log2(layout.hashes.length / 0.75)));
      trial.read(trial.call(resize, table).as("resized"), "length").toBe(2 ** power);
    },
    {
      ...options,
      breaks: "Too few buckets make long chains, and too many waste memory.",
      cause:
        "Count the entries, not the buckets in use. Exactly three quarters is allowed, and one doubling may not be enough.",
    },
  );
});

it("Each entry is in the bucket for its hash, in its old order", () => {
  forAll(
    layouts,
    (layout, trial) => {
      const { table, arrange } = defineTable(layout, trial);
      const resized = trial.call(resize, table).as("resized");
      arrange(Math.max(resized.length, table.length)).forEach((expected, index) => {
        const bucket = trial.step(`resized[${index}]`, () => resized[index]);
        bucket.toHaveMembers(expected, {
          message: `Bucket ${index} holds the wrong entries.`,
          cause:
            "Give each bucket its own array, and place every entry by its hash and the new capacity. Different keys may share a hash.",
        });
        bucket.toEqual(expected, {
          message: `Bucket ${index} holds the right entries in the wrong order.`,
          cause: "Adding at the front of a bucket reverses it.",
          breaks: "Colliding keys change places each time the table grows.",
        });
      });
    },
    { ...options, breaks: "Keys that were found before the resize are missing after it." },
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
        cause: "Each entry already has its `hash`, and the keys are already known to differ.",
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
        .toBe(table.length + resized.length, {
          message: "Some buckets are the same array.",
          cause: "Make a new array for every bucket, even if it is empty or the capacity stays.",
        });
    },
    { ...options, breaks: "A change to one bucket shows up in another, or in the other table." },
  );
});
