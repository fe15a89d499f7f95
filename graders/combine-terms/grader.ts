import { fewerItems, forAll, INT32_MAX, INT32_MIN, ownNumbers } from "samekey/laws";
import { it } from "vitest";
import { combineTerms } from "../../exercises/combine-terms/solution.ts";
import { explainChange } from "./causes.ts";
import { expectSums } from "./expect-sums.ts";
import { lookalikes } from "./lookalikes.ts";
import { term, both, polynomials } from "./polynomials.ts";

const WRONG_SUM = "The result is not the same polynomial in its simplest form.";

it("Like terms are added together", () => {
  forAll(polynomials(1), expectSums("in any order"), {
    runs: ownNumbers().length + 50,
    examples: [
      [],
      both({ x: 1 }, { x: 1 }),
      both({ x: 1, y: 2 }, { y: 2, x: 1 }),
      both({ x: 1, y: 1, z: 1 }, { y: 1, z: 1, x: 1 }),
      both({ x: 1, X: 1 }, { X: 1, x: 1 }),
      both({ x1: 1, x01: 1 }, { x01: 1, x1: 1 }),
      both({ x: 1, y: 0 }, { x: 1 }),
      both({}, { x: 0 }),
      both({}, { constructor: 0 }),
      both({ valueOf: 0 }, {}),
      both({ constructor: 1 }, { constructor: 1 }),
      [term(1, {}), term(1, {}), term(1, {})],
      [term(INT32_MAX, {}), term(INT32_MAX, {})],
      [term(INT32_MIN, {}), term(-1, {})],
      Array.from({ length: 100 }, () => term(INT32_MAX, { x: 999 })),
      Array.from({ length: 100 }, (_, n) => term(1, { x: n % 99 })),
      ...ownNumbers().map((k) => [term(k | 0, {}), term(1, { x: 1 }), term((k - 1) | 0, { x: 1 })]),
    ],
    breaks: WRONG_SUM,
    shrink: fewerItems,
  });
});

it("Unlike terms stay apart", () => {
  forAll(polynomials(1, ["x", "X", "x1", "y", "xy"], [1, 2, 11, 12]), expectSums("in any order"), {
    runs: lookalikes.length + 45,
    examples: [
      both({ x: 1 }, { x: 2 }),
      both({ x: 1 }, { y: 1 }),
      both({ x: 1 }, { X: 1 }),
      both({ x: 1 }, { x: 1, y: 1 }),
      both({ x: 1, y: 1 }, { x: 1 }),
      both({ x: 1, y: 2 }, { x: 2, y: 1 }),
      both({ x1: 2 }, { x: 12 }),
      both({ x: 1, y: 1 }, { xy: 1 }),
      both({ x: 1, y: 1 }, { x1y: 1 }),
      both({ x: 2 }, { xx: 1 }),
      both({ Aa: 1 }, { BB: 1 }),
      both({ x: 999 }, { x: 231 }),
      both({}, { toString: 1 }),
      Array.from({ length: 100 }, (_, n) => term(1, { x: n % 2, y: n >> 1 })),
      ...lookalikes,
    ],
    breaks: WRONG_SUM,
    shrink: fewerItems,
  });
});

it("Terms that add up to zero are left out", () => {
  forAll(polynomials(-3), expectSums("in any order"), {
    runs: 60,
    examples: [
      [term(0, { x: 1 })],
      [term(1, { x: 1 }), term(-1, { x: 1 })],
      [term(1, {}), term(-1, {}), term(-2, {})],
      // This sum is 0 only in its low 32 bits.
      [term(INT32_MIN, {}), term(INT32_MIN, {})],
    ],
    breaks: WRONG_SUM,
    shrink: fewerItems,
  });
});

it("Terms keep the order of first appearance", () => {
  forAll(polynomials(-3), expectSums("in order"), {
    runs: 60,
    examples: [
      both({ y: 1 }, { x: 1 }),
      both({ x: 1 }, { y: 1 }),
      [...both({ x: 1 }, { y: 1 }), term(3, { x: 1 })],
      [term(0, { x: 1 }), ...both({ y: 1 }, { x: 1 })],
      [term(1, { x: 1 }), term(-1, { x: 1 }), ...both({ y: 1 }, { x: 1 })],
    ],
    breaks: "The polynomial does not come back with the expected terms in their places.",
    shrink: fewerItems,
  });
});

it("The input is not changed", () => {
  forAll(
    polynomials(-3),
    (input, trial) => {
      const terms = trial.define("terms", input);
      trial.preserving([terms], () => trial.call(combineTerms, terms));
    },
    {
      runs: 30,
      examples: [both({ x: 1 }, { x: 1 }), both({ y: 1, z: 0 }, { x: 1 })],
      breaks: "The caller's terms change behind its back.",
      shrink: fewerItems,
      cause: explainChange,
    },
  );
});
