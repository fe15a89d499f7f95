import type { Suite } from "./report/report.ts";

/** Runs a source for its console output, with no tests. */
export const PROGRAM_SUITE: Suite = {
  exports: [],
  imports: ["samekey/collections"],
  isProgram: true,
  files: [],
};
