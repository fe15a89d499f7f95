import { checkReflexive } from "./equality.ts";
import { findCollision } from "./find-collision.ts";
import { forAll, forEachCase, once } from "./for-all.ts";
import { isInt32 } from "./generators.ts";
import type { LawOptions } from "./law-options.ts";
import type { Explanation } from "./mismatch.ts";
import { observeEquals, replayAsKeys } from "./observe-equals.ts";
import { sameValueZero } from "./plain-data.ts";
import { probe } from "./probe.ts";
import type { Hashable, SampleOptions, Samples } from "./samples.ts";
import { Trial } from "./trial.ts";

/** Equal values have equal hash codes. Fails, rather than pass untested, if no two are equal. */
export function checkEqualHashes<Input>(
  samples: Samples<Input, Hashable>,
  options?: SampleOptions<Input>,
): void {
  let sawEqualPair = false;
  forAll(
    samples.related,
    ([first, second], trial) => {
      const a = samples.build(trial, "a", first);
      const b = samples.build(trial, "b", second);
      replayAsKeys(trial, a, b);
      if (!trial.invoke(a, "equals", b).value) return;
      sawEqualPair = true;
      const hashOfA = trial.invoke(a, "hashCode").value;
      if (!sameValueZero(hashOfA, trial.invoke(b, "hashCode").value)) {
        trial.fail({ message: "a and b are equal, but their hash codes differ." });
      }
    },
    {
      breaks: "A HashSet holding a cannot find b, and will store it as a duplicate.",
      cause: ([first], passes) =>
        passes([first, first, first])
          ? "hashCode depends on something that equals ignores."
          : "Even two values built from the same input get different hash codes. hashCode depends on something besides the fields, such as identity, chance or a counter.",
      ...options,
    },
  );
  if (sawEqualPair) return;
  const breaks = "No two of the values tried were equal, so this law cannot be tested yet.";
  checkReflexive(samples, { seed: options?.seed, breaks });
  throw new Error(`${breaks} Make the samples with related().`);
}

/** The usual reason for a hash that is not an int32. */
export function explainHashRange(hash: unknown): Explanation {
  if (typeof hash !== "number") return { cause: "A hash code must be a number." };
  if (!Number.isFinite(hash)) {
    return {
      cause: `A step gave ${hash}. Arithmetic on undefined or on text gives NaN, and a number that keeps growing becomes Infinity.`,
    };
  }
  if (!Number.isInteger(hash)) return { cause: "The result has a fraction. `| 0` drops it." };
  return {
    cause:
      "JavaScript's numbers do not wrap at 32 bits, and `>>> 0` and Math.abs can both pass 2³¹ − 1. End with `| 0`.",
  };
}

/** `hashCode` returns an integer from -2^31 to 2^31 - 1. */
export function checkHashRange<Input>(
  samples: Samples<Input, Hashable>,
  options?: SampleOptions<Input>,
): void {
  forAll(
    samples.related,
    ([input], trial) => {
      const a = samples.build(trial, "a", input);
      trial.invoke(a, "hashCode").toSatisfy(isInt32, "an int32", explainHashRange);
    },
    { breaks: "A table keeps only 32 bits, and would lose or misread the rest.", ...options },
  );
}

export interface Spread<Input> extends Pick<LawOptions<undefined>, "breaks" | "cause"> {
  /** Inputs for values that all differ. */
  inputs: readonly Input[];
  /** The fewest distinct hash codes that they may have. */
  atLeast: number;
}

/** A fixed family of different values takes enough different hash codes. */
export function checkHashSpread<Input>(
  samples: Pick<Samples<Input, Hashable>, "build">,
  { inputs, atLeast, ...options }: Spread<Input>,
): void {
  once(
    (trial) => {
      const unrecorded = new Trial();
      // Not Map.groupBy, which Node 20 lacks.
      const groups = new Map<number, Input[]>();
      for (const input of inputs) {
        let hash: number;
        try {
          hash = samples.build(unrecorded, "value", input).hashCode();
        } catch {
          // Once more, this time on the record.
          hash = trial.invoke(samples.build(trial, "a", input), "hashCode").value;
        }
        if (groups.has(hash)) groups.get(hash)?.push(input);
        else groups.set(hash, [input]);
      }
      if (groups.size >= atLeast) return;
      const crowd = [...groups.values()].reduce((a, b) => (b.length > a.length ? b : a));
      trial.comment(`${crowd.length} of the values share one hash code. Among them:`);
      const [first, ...others] = crowd.slice(0, 3).map((input, index) => {
        const value = samples.build(trial, "abc".charAt(index), input);
        trial.invoke(value, "hashCode");
        return value;
      });
      if (first) replayAsKeys(trial, first, ...others);
      trial.fail({
        message: `The ${inputs.length} values have ${groups.size} different hash ${groups.size === 1 ? "code" : "codes"}; at least ${atLeast} are needed.`,
      });
    },
    { breaks: "Keys crowd into few buckets, and each lookup walks a long chain.", ...options },
  );
}

/**
 * Values that share a hash code are still told apart, which catches an `equals` that compares
 * hashes. It searches `nth(0)`, `nth(1)`… for a collision, so all of those must be different
 * values; put small ones first, and let the rest range widely.
 */
export function checkCollisionsDiffer<Input>(
  samples: Pick<Samples<Input, Hashable>, "build">,
  nth: (index: number) => Input,
): void {
  const unrecorded = new Trial();
  const hashAt = (index: number): number => samples.build(unrecorded, "", nth(index)).hashCode();
  // A hashCode that throws, or that never works, is for the laws about hashCode to report.
  if (probe(() => hashAt(0)) === undefined) return;
  let collision: [number, number] | undefined;
  try {
    collision = findCollision(hashAt);
  } catch {
    // If it ran away at one input alone, the host remembers.
  }
  if (!collision) return;
  forEachCase(
    [collision],
    ([first, second], trial) => {
      const a = samples.build(trial, "a", nth(first));
      const b = samples.build(trial, "b", nth(second));
      replayAsKeys(trial, a, b);
      trial.invoke(a, "hashCode");
      trial.invoke(b, "hashCode");
      observeEquals(trial, a, b).toBe(false);
    },
    {
      breaks: "A set would take b for a and drop it.",
      cause:
        "equals takes two values with one hash code for equal, but different values can share one. Compare the fields themselves.",
    },
  );
}
