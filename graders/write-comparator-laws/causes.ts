import { findViolation } from "../../exercises/write-comparator-laws/solution.ts";
import { type Compare, describeFault } from "./faults.ts";

const reports = (compare: Compare, values: number[]): boolean =>
  findViolation(compare, [...values]) !== undefined;

export function explainFalseAlarm(compare: Compare, values: number[]): string | undefined {
  const signs: Compare = (a, b) => Math.sign(compare(a, b) as number) + 0;
  if (reports(compare, values) && !reports(signs, values)) {
    return "The same order is accepted when its results are -1, 0 and 1. Only the sign of a result counts, and -0 is zero.";
  }
  const ranks = values.map((_, at) => at);
  return reports(compare, values) && !reports((a, b) => compare(values[a], values[b]), ranks)
    ? "The same results are accepted for the values 0, 1, 2 and so on. The verdict must not depend on what the values are."
    : undefined;
}

/** Finds the kind of fault that was missed, and checks that the plainest one of its kind is missed too. */
export function explainMiss(compare: Compare, values: number[]): string | undefined {
  let needed = values;
  for (const value of values) {
    const rest = needed.filter((other) => other !== value);
    if (describeFault(compare, rest)) needed = rest;
  }
  const results = needed.flatMap((a) => needed.map((b) => compare(a, b)));
  const misses = (plain: Compare, ...list: number[]): boolean => !reports(plain, list);

  if (results.some((result) => typeof result !== "number")) {
    const strict: Compare = (a, b) => (typeof compare(a, b) === "number" ? compare(a, b) : NaN);
    if (reports(strict, values))
      return "NaN in the same place is caught, but this result passes for a number. Test its type with `typeof`.";
  }
  if (needed.length === 1 && misses((a, b) => a - b || 1, 1, 2)) {
    return "A value that does not tie with itself goes unnoticed. The laws include the same value twice.";
  }
  if (results.some((result) => typeof result !== "number")) return undefined;
  if (results.some(Number.isNaN)) {
    return misses(() => NaN, 1, 2)
      ? "A result of NaN goes unnoticed. `Number.isNaN` finds it."
      : undefined;
  }
  if (needed.length === 2 && misses((a, b) => Math.abs(a - b), 1, 2)) {
    return "Two values that each come after the other go unnoticed. Try every pair both ways round.";
  }
  if (needed.length < 3) return undefined;
  if (reports(compare, needed)) {
    return "The fault is found in a list of only its three values, but not in this list. Try every triple.";
  }
  if (results.filter((result) => result === 0).length > 3) {
    return misses((a, b) => (Math.abs(a - b) === 2 ? a - b : 0), 1, 2, 3)
      ? "Values that tie but disagree about a third go unnoticed. Compare each of them with every third value."
      : undefined;
  }
  return misses((a, b) => (Math.abs(a - b) === 2 ? b - a : a - b), 1, 2, 3)
    ? "Three values that each come before the next, in a circle, go unnoticed. Check transitivity on every triple."
    : undefined;
}

export function explainUnshrunk(): string | undefined {
  const failsOnTwo: Compare = (a, b) => (a === 2 && b === 2 ? 1 : a - b);
  return findViolation(failsOnTwo, [1, 2, 3, 4])?.length === 4
    ? "The whole list is returned even when one value is enough. Leave out each in turn, and keep the shorter list whenever it still fails."
    : undefined;
}
