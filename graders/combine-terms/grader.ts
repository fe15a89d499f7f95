import { forAll, INT32_MAX, INT32_MIN, type Trial } from "samekey/laws";
import { it } from "vitest";
import { combineTerms, type Term } from "../../exercises/combine-terms/solution.ts";
import { term, both, polynomials } from "./polynomials.ts";
import { spell, expectedSums } from "./reference.ts";

const isTerm = (value: Term | undefined): boolean =>
  typeof value?.coefficient === "number" &&
  typeof value.powers === "object" &&
  value.powers !== null &&
  Object.values(value.powers).every((power) => typeof power === "number");

const sumOf = (spelt: string[]): string => spelt.join(" + ") || "no terms";

const expectSums =
  (order: "in order" | "in any order") =>
  (terms: Term[], trial: Trial): void => {
    const expected = expectedSums(terms);
    const result = trial.call(combineTerms, trial.define("terms", terms));
    result.toSatisfy((sums) => Array.isArray(sums) && [...sums].every(isTerm), "an array of terms");
    const actual = result.value.map(spell);
    const arranged = (spelt: string[]): string =>
      sumOf(order === "in order" ? spelt : spelt.toSorted());
    result.toSatisfy(() => arranged(actual) === arranged(expected), sumOf(expected), {
      message: `The result is ${sumOf(actual)}; expected ${sumOf(expected)}.`,
    });
  };

it("Like terms are added together", () => {
  forAll(polynomials(1), expectSums("in any order"), {
    runs: 60,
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
      both({ constructor: 1 }, { constructor: 1 }),
      [term(1, {}), term(1, {}), term(1, {})],
      [term(INT32_MAX, {}), term(INT32_MAX, {})],
      [term(INT32_MIN, {}), term(-1, {})],
    ],
    breaks: "The polynomial is left with two terms where one would do, or with a wrong sum.",
    cause: (terms) => {
      if (terms.some(({ powers }) => Object.values(powers).includes(0)))
        return "A power of 0 must leave no trace in the key.";
      if (terms.some(({ powers }) => Object.keys(powers).length > 1))
        return "The order of the variables must leave no trace in the key. Sort them, with no ties.";
      return undefined;
    },
  });
});

it("Unlike terms stay apart", () => {
  forAll(polynomials(1, ["x", "X", "x1", "y", "xy"], [1, 2, 11, 12]), expectSums("in any order"), {
    runs: 60,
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
    ],
    breaks: "Terms that differ are added, so the polynomial changes its value.",
    cause:
      "The key must keep every name, its power, and the boundaries between them. A hash does not.",
  });
});

it("Terms that add up to zero are left out", () => {
  forAll(polynomials(-3), expectSums("in any order"), {
    runs: 60,
    examples: [
      [term(0, { x: 1 })],
      [term(1, { x: 1 }), term(-1, { x: 1 })],
      [term(1, {}), term(-1, {}), term(-2, {})],
    ],
    breaks: "x − x comes out as 0x, or a term that did not cancel is lost.",
    cause: "Leave out exactly the groups whose final sum is 0. A negative sum stays.",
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
    breaks: "The polynomial comes back rearranged.",
    cause:
      "A group's first term fixes its place. Use a map that keeps insertion order, and drop zeros only at the end.",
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
      breaks: "The caller's polynomial has another value after the call.",
      cause:
        "Build new terms for the sums, and leave the given terms and their powers as they are.",
    },
  );
});
