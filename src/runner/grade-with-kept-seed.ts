import type { Report } from "./report/report.ts";

/**
 * Retries the seed that last failed, so that a rare fault cannot vanish by luck. An answer that
 * passes it must pass a fresh seed too, so that patching the one counterexample is not enough.
 */
export async function gradeWithKeptSeed(
  grade: (seed: number) => Promise<Report>,
  keptSeed: number | undefined,
  freshSeed: () => number,
): Promise<Report> {
  if (keptSeed !== undefined) {
    const report = await grade(keptSeed);
    if (report.verdict !== "passed") return report;
  }
  return grade(freshSeed());
}
