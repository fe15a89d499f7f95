import type { Report } from "../runner/report/report.ts";
import type { Attempt, WorkRecord } from "./work-record.ts";

export const ATTEMPTS_KEPT = 20;

export interface Run {
  source: string;
  /** The revision of the tests that judged it. */
  revision: string;
  report: Report;
  at: number;
}

/** Records the attempt, and with it a pass or the seed on which the answer went wrong. */
export function applyRun(work: WorkRecord, { source, revision, report, at }: Run): WorkRecord {
  const { verdict, seed, tests } = report;
  // Too large or not text, so not worth a second copy beside the draft.
  if (verdict === "refused") return work;
  const failedLaws = tests
    .filter(({ group, status }) => group === "law" && status === "failed")
    .map(({ name }) => name);
  const attempted = {
    ...work,
    updatedAt: Math.max(work.updatedAt, at),
    attempts: addAttempt(work.attempts ?? [], { source, verdict, failedLaws, revision, at }),
  };
  // No test ran, so the run says nothing about its seed.
  if (verdict === "compile-error") return attempted;
  return verdict === "passed"
    ? { ...attempted, failingSeed: undefined, pass: { source, revision, at } }
    : { ...attempted, failingSeed: seed };
}

/** Running the same code to the same verdict is one attempt, however often it is done. */
export function isSameAttempt(a: Attempt, b: Attempt): boolean {
  return a.verdict === b.verdict && a.source === b.source;
}

/** A full list loses one attempt for each new one: the oldest that is not the latest pass. */
function addAttempt(attempts: Attempt[], attempt: Attempt): Attempt[] {
  const all = [...attempts.filter((each) => !isSameAttempt(each, attempt)), attempt];
  if (all.length <= Math.max(ATTEMPTS_KEPT, attempts.length)) return all;
  const latestPass = all.findLast(({ verdict }) => verdict === "passed");
  return all.toSpliced(all[0] === latestPass ? 1 : 0, 1);
}
