import type { Suite } from "./report/report.ts";

/** One answer to grade, in either sandbox. */
export interface GradingRequest {
  source: string;
  suite: Suite;
  seed: number;
  /**
   * Answers with the same author may follow one another in one warm context, which is several times
   * faster. Without an author, an answer gets a context of its own.
   */
  author?: string;
  /** Replaces the usual time limit, on the command line only. */
  milliseconds?: number;
}
