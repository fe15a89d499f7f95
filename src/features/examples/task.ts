import type { Location } from "../../runner/report/location.ts";
import { PROGRAM_SUITE } from "../../runner/program-suite.ts";
import type { Report, Suite } from "../../runner/report/report.ts";

/** What a reader is told about a run. */
export interface RunResult {
  output: string;
  /** Why the run went wrong, if it did. */
  problem?: string;
  location?: Location;
  /** What a run that went well achieved, besides its output. */
  summary?: string;
}

/** How to run some code, and how to read the report. */
export interface Task {
  suite: Suite;
  read(report: Report): RunResult;
}

export const PROGRAM_TASK: Task = {
  suite: PROGRAM_SUITE,
  read: ({ verdict, output, message = verdict, location }) =>
    verdict === "passed" ? { output } : { output, problem: message, location },
};
