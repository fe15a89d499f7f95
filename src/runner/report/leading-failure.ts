import type { Report, TestResult } from "./report.ts";

const CHARACTERS_PER_LINE = 80;
/** Knowing the mistake is worth this many more lines of reading. */
const WORTH_OF_A_CAUSE = 8;
const UNREADABLE = 1_000;

function effortToRead({ counterexample, setup, cause }: TestResult): number {
  // An input alone does not show what was done with it.
  if (counterexample === undefined || /^const inputs? = .*;$/.test(counterexample))
    return UNREADABLE;
  const lines = counterexample.split("\n").length + counterexample.length / CHARACTERS_PER_LINE;
  return Math.floor(lines) + (setup ? 1 : 0) - (cause ? WORTH_OF_A_CAUSE : 0);
}

/**
 * The failures, with the one to explain first: an endless loop, since that decides the verdict; a
 * law, since it says more than an example; and then the simplest.
 */
export function failuresOf({ tests }: Pick<Report, "tests">): TestResult[] {
  return tests
    .filter(({ status }) => status === "failed")
    .sort(
      (a, b) =>
        Number(b.ranAway === true) - Number(a.ranAway === true) ||
        Number(b.group === "law") - Number(a.group === "law") ||
        // Only the first endless loop is shrunk.
        (a.ranAway ? 0 : effortToRead(a) - effortToRead(b)),
    );
}

export function leadingFailure(report: Pick<Report, "tests">): TestResult | undefined {
  return failuresOf(report)[0];
}
