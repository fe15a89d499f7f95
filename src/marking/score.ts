import jsTokens from "js-tokens";
import type { Report } from "../runner/report/report.ts";
import { normaliseText } from "../shared/normalise-text.ts";

const IGNORED_TOKENS = /^(WhiteSpace|LineTerminatorSequence|\w+Comment)$/;

function* codeTokens(source: string): Generator<string, undefined> {
  for (const token of jsTokens(normaliseText(source))) {
    const isUnclosedComment = token.type === "MultiLineComment" && !token.closed;
    if (isUnclosedComment || !IGNORED_TOKENS.test(token.type)) yield token.value;
  }
}

/** Whether an answer is blank or the starter, apart from white space, line endings and comments. */
export function isUntouched(source: string, starter: string): boolean {
  try {
    if (codeTokens(source).next().done) return true;
    const expected = codeTokens(starter);
    for (const token of codeTokens(source)) if (token !== expected.next().value) return false;
    return expected.next().done === true;
  } catch (error) {
    // A token of many megabytes overflows the tokeniser's stack, and no starter has one.
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** Removes the binary noise from a sum or product of marks, as in 0.1 + 0.2. */
export function tidy(value: number): number {
  return Number(value.toPrecision(13));
}

/** `part / whole` of `points`, rounded down to two decimals and always less than `points`. */
export function partialCredit(part: number, whole: number, points: number): number {
  if (whole === 0) return 0;
  const hundredths = Math.floor(tidy((100 * points * part) / whole));
  return Math.max(0, Math.min(hundredths, Math.ceil(tidy(100 * points)) - 1)) / 100;
}

/**
 * Full marks exactly when the verdict is "passed", and the share of laws passed when it is "failed".
 * A run that did not finish earns nothing, so that no mark depends on where a clock stopped.
 */
export function scoreAnswer(report: Report, points: number): number {
  if (report.verdict === "passed") return points;
  if (report.verdict !== "failed") return 0;
  const laws = report.tests.filter(({ group }) => group === "law");
  const passed = laws.filter(({ status }) => status === "passed");
  return partialCredit(passed.length, laws.length, points);
}

export function sumMarks(marks: number[]): number {
  return tidy(marks.reduce((sum, mark) => sum + mark, 0));
}
