import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkHashSpread,
  checkRejectsOthers,
  forEachCase,
  observeEquals,
  replayAsKeys,
} from "samekey/laws";
import { it } from "vitest";
import { Vector } from "../../exercises/float-key/solution.ts";
import { checkFieldsUnchanged } from "../support/unchanged-fields.ts";
import { explainEquals, explainHashes, explainSpread } from "./causes.ts";
import { type Fields, nthVector, options, same, vectors } from "./inputs.ts";

it("Vectors are equal exactly when their coordinates are the same", () => {
  checkEqualsMatches(vectors, same, { ...options(), cause: explainEquals });
  checkCollisionsDiffer(vectors, nthVector);
});

it("A vector is equal to nothing but a Vector", () => {
  checkRejectsOthers(vectors, ([x, y]) => ({ x, y }), {
    examples: [
      [
        [1, 2],
        [1, 2],
        [1, 2],
      ],
    ],
    runs: 3,
  });
});

it("Equal vectors have equal hash codes", () => {
  checkEqualHashes(vectors, { ...options(), cause: explainHashes });
  forEachCase(
    [0, 1],
    (at, trial) => {
      const otherNaN = trial.define(
        "otherNaN",
        new Float64Array(new BigInt64Array([-1n]).buffer),
        "new Float64Array(new BigInt64Array([-1n]).buffer)",
      );
      const fields: Fields = at ? [1, NaN] : [NaN, 1];
      const a = trial.create("a", Vector, ...fields);
      const b = trial
        .step(at ? "new Vector(1, otherNaN[0])" : "new Vector(otherNaN[0], 1)", () =>
          at ? new Vector(1, otherNaN[0]) : new Vector(otherNaN[0], 1),
        )
        .as("b");
      replayAsKeys(trial, a, b);
      observeEquals(trial, a, b).toBe(true);
      const hash = trial.invoke(a, "hashCode").value;
      trial.invoke(b, "hashCode").toBe(hash, () => ({
        cause:
          new Vector(...fields).hashCode() === hash
            ? "NaN has many bit patterns. Give them one hash code, as `hashDouble` does."
            : undefined,
      }));
    },
    { breaks: "A set holding one NaN vector cannot find another." },
  );
});

it("The hash code is an int32", () => {
  checkHashRange(vectors, options());
});

it("The hash code spreads fractions out", () => {
  checkHashSpread(vectors, {
    inputs: Array.from({ length: 1024 }, (_, index) => nthVector(index)),
    atLeast: 500,
    cause: explainSpread,
  });
});

it("equals and hashCode change nothing", () => {
  checkConsistent(vectors, options());
  checkFieldsUnchanged(vectors, ["x", "y"]);
});
