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
  sameValueZero,
} from "samekey/laws";
import { it } from "vitest";
import { Vector } from "../../exercises/float-key/solution.ts";
import { type Fields, vectors, examples, nthVector } from "./inputs.ts";

const same = (a: Fields, b: Fields): boolean =>
  sameValueZero(a[0], b[0]) && sameValueZero(a[1], b[1]);
const differInZero = (a: Fields, b: Fields): boolean =>
  same(a, b) && a.some((field, at) => !Object.is(field, b[at]));
const options = { examples, runs: examples.length + 60 };

it("Vectors are equal exactly when their coordinates are the same", () => {
  checkEqualsMatches(vectors, same, {
    ...options,
    cause: ([a, b]) => {
      if (differInZero(a, b)) return "`Object.is` tells 0 from -0.";
      if (![...a, ...b].some(Number.isNaN)) return undefined;
      return same(a, b)
        ? "`NaN === NaN` is false."
        : "NaN is the same only as NaN, and the other coordinate still counts. `x || 0` turns NaN into 0, and JSON turns it and the infinities into null.";
    },
  });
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
  checkEqualHashes(vectors, {
    ...options,
    cause: ([a, b]) =>
      differInZero(a, b)
        ? "0 and -0 have different bits. Turn -0 into 0 before hashing."
        : undefined,
  });
  forEachCase(
    [0, 1],
    (at, trial) => {
      const otherNaN = trial.define(
        "otherNaN",
        new Float64Array(new BigInt64Array([-1n]).buffer),
        "new Float64Array(new BigInt64Array([-1n]).buffer)",
      );
      const a = trial.create("a", Vector, at ? 1 : NaN, at ? NaN : 1);
      const b = trial
        .step(at ? "new Vector(1, otherNaN[0])" : "new Vector(otherNaN[0], 1)", () =>
          at ? new Vector(1, otherNaN[0]) : new Vector(otherNaN[0], 1),
        )
        .as("b");
      replayAsKeys(trial, a, b);
      observeEquals(trial, a, b).toBe(true);
      const hash = trial.invoke(a, "hashCode").value;
      trial.invoke(b, "hashCode").toBe(hash, {
        cause: "NaN has many bit patterns. Give them one hash code, as `hashDouble` does.",
      });
    },
    { breaks: "A set holding one NaN vector cannot find another." },
  );
});

it("The hash code is an int32", () => {
  checkHashRange(vectors, options);
});

it("The hash code spreads fractions out", () => {
  checkHashSpread(vectors, {
    inputs: Array.from({ length: 1024 }, (_, index) => nthVector(index)),
    atLeast: 500,
    cause:
      "`| 0` drops a fraction, and a plain sum or XOR has few results. Hash each coordinate with `hashDouble`, and multiply one hash by 31 before adding the other.",
  });
});

it("equals and hashCode change nothing", () => {
  checkConsistent(vectors, { runs: 40, examples: examples.slice(0, 18) });
});
