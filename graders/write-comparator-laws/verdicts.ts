import { fc, fewerItems, forAll, type LawOptions, shrinkParts, type Trial } from "samekey/laws";
import { findViolation } from "../../exercises/write-comparator-laws/solution.ts";
import { explainFalseAlarm, explainMiss } from "./causes.ts";
import { type Compare, describeFault } from "./faults.ts";
import { type Case, EIGHT, examplesFor, defineCompare } from "./cases.ts";
import type { Family } from "./comparators.ts";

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
        result.toBe(undefined, (actual) => ({
          breaks: "Your test does not pass correct code.",
          cause:
            Array.isArray(actual) && actual.length > 0
              ? explainFalseAlarm(compare, values)
              : undefined,
        }));
        return;
      }
      const found = result.toSatisfy(Array.isArray, "a counterexample", (actual) => ({
        message: `Your check gave no counterexample, although ${fault}.`,
        cause: actual === undefined ? explainMiss(compare, values) : undefined,
      })) as number[];
      result.toSatisfy(
        () =>
          new Set(found).size === found.length &&
          [...found].every((value) => values.includes(value)),
        "some of the values, each once",
        () => ({
          breaks: "The counterexample is not a selection of the values that were tested.",
          cause:
            new Set(found).size < found.length
              ? "A value is listed twice. One that fails against itself is listed once."
              : undefined,
        }),
      );
      result.toSatisfy(
        () => describeFault(compare, found) !== undefined,
        "values that break a law",
        {
          breaks: "The comparator is lawful on the values returned, so they do not show its fault.",
        },
      );
      inspect?.(found, compare, trial);
    },
    {
      examples,
      runs: examples.length + 20,
      shrink: shrinkParts<Case>({ values: fewerItems }),
      ...options,
    },
  );
}
