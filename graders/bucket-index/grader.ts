import { forAll, forEachCase, type LawOptions, type Trial } from "samekey/laws";
import { it } from "vitest";
import { bucketIndex } from "../../exercises/bucket-index/solution.ts";
import { aimedCalls, type Call, calls, examples, farthestFromZero, lookalikes } from "./inputs.ts";
import { remainder } from "./reference.ts";
import { diagnose } from "./causes.ts";

function optionsFor(breaks: string): LawOptions<Call> {
  const all = [...examples, ...aimedCalls()];
  return { examples: all, runs: all.length + 200, breaks };
}

it("The index is inside the table", () => {
  forAll(
    calls,
    ([hash, capacity], trial) => {
      trial.call(bucketIndex, hash, capacity).toSatisfy(
        (index) => Number.isInteger(index) && index >= 0 && index < capacity,
        `an integer from 0 to ${capacity - 1}`,
        (index) => ({ cause: diagnose([hash, capacity], index) }),
      );
    },
    optionsFor("The table reads a bucket that does not exist."),
  );
});

it("The index is the non-negative remainder", () => {
  const check = ([hash, capacity]: Call, trial: Trial): void => {
    trial.call(bucketIndex, hash, capacity).toBe(remainder(hash, capacity), (index) => ({
      cause: diagnose([hash, capacity], index),
    }));
  };
  const breaks = "Code that finds buckets by the remainder looks for this key in another one.";
  forAll(calls, check, optionsFor(breaks));
  forEachCase(farthestFromZero(), check, { breaks });
  forEachCase(lookalikes, (pair, trial) => pair.forEach((call) => check(call, trial)), { breaks });
});
