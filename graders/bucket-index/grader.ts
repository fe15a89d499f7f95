import { forAll, forEachCase, type LawOptions, type Trial } from "samekey/laws";
import { it } from "vitest";
import { bucketIndex } from "../../exercises/bucket-index/solution.ts";
import { type Call, calls, examples, farthestFromZero } from "./inputs.ts";
import { remainder } from "./reference.ts";
import { explainOutside, explainWrongBucket } from "./causes.ts";

function optionsFor(breaks: string): LawOptions<Call> {
  return { examples, runs: examples.length + 400, breaks };
}

it("The index is inside the table", () => {
  forAll(
    calls,
    ([hash, capacity], trial) => {
      trial.call(bucketIndex, hash, capacity).toSatisfy(
        (index) => Number.isInteger(index) && index >= 0 && index < capacity,
        `an integer from 0 to ${capacity - 1}`,
        (index) => ({ cause: explainOutside([hash, capacity], index) }),
      );
    },
    optionsFor("The table reads a bucket that does not exist."),
  );
});

it("The index is the non-negative remainder", () => {
  const check = ([hash, capacity]: Call, trial: Trial): void => {
    trial.call(bucketIndex, hash, capacity).toBe(remainder(hash, capacity), (index) => ({
      cause: explainWrongBucket([hash, capacity], index),
    }));
  };
  const breaks = "Code that finds buckets by the remainder looks for this key in another one.";
  forAll(calls, check, optionsFor(breaks));
  forEachCase(farthestFromZero, check, { breaks });
});
