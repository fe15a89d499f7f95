import { fc, forAll, type LawOptions, type Trial } from "samekey/laws";
import { findViolation } from "../../exercises/write-comparator-laws/solution.ts";
import { type Compare, describeFault } from "./faults.ts";
import { type Case, EIGHT, examplesFor, defineCompare } from "./cases.ts";
import type { Family } from "./comparators.ts";

const hasTinyResults = (compare: Compare): boolean => compare(1, 0) === 1e-200;

/** Requires the right verdict and real evidence, then hands a counterexample to `inspect`. */
export function checkFamilies(
  families: Family[],
  options: LawOptions<Case>,
  inspect?: (found: number[], compare: Compare, trial: Trial) => void,
): void {
  const examples = examplesFor(families);
  const cases = fc.record({
    comparator: fc.nat(families.length - 1),
    p: fc.nat(7),
    values: fc.shuffledSubarray(EIGHT),
  });
  forAll(
    cases,
    (input, trial) => {
      const { values } = input;
      const compare = defineCompare(trial, families, input);
      const fault = describeFault(compare, values);
      const result = trial.call(findViolation, compare, [...values]);
      if (!fault) {
        result.toBe(undefined, {
          message: "The comparator is lawful on these values, but your check reports a violation.",
          breaks: "Your test fails on correct code.",
          cause: hasTinyResults(compare)
            ? "Compare the signs themselves. Rounding, a tolerance or a product turns a tiny result into 0."
            : "Only signs count, -0 is zero, and different values may tie. With nothing to report, return undefined.",
        });
        return;
      }
      const found = result.toSatisfy(Array.isArray, "a counterexample", {
        message: `Your check gave no counterexample, although ${fault}.`,
      }) as number[];
      result.toSatisfy(
        () =>
          new Set(found).size === found.length &&
          [...found].every((value) => values.includes(value)),
        "some of the values, each once",
        {
          cause:
            "List only values that you were given, and a value that fails against itself only once.",
        },
      );
      result.toSatisfy(
        () => describeFault(compare, found) !== undefined,
        "values that break a law",
        {
          cause:
            "The comparator is lawful on the values that you returned. Include every value that the broken law needs.",
        },
      );
      inspect?.(found, compare, trial);
    },
    { examples, runs: examples.length + 20, ...options },
  );
}
