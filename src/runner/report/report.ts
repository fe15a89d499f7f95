import type { Location } from "./location.ts";
import type { Trace, TraceMode } from "./trace.ts";

export type Verdict = "passed" | "failed" | "compile-error" | "timeout" | "crashed" | "refused";

export interface TestResult {
  name: string;
  /** Examples are shown to the learner; of a law only the name is. */
  group: "example" | "law";
  /** "not-run": the run ended before this test did. */
  status: "passed" | "failed" | "not-run";
  /** What went wrong, in a sentence. */
  message?: string;
  /** The smallest failing input found, as code with the observed values in comments. */
  counterexample?: string;
  /** Declarations of the helpers that the counterexample uses. */
  setup?: string;
  /** Statements that, run after the counterexample, show the fault in a collection. */
  replay?: string;
  /** What this fault would break in a real program. */
  breaks?: string;
  /** The mistake, where there is evidence of one. At most one test of a report has this. */
  cause?: string;
  /** What the answer wrote to the console during the counterexample. */
  output?: string;
  /** The meter stopped the answer in this test. */
  ranAway?: boolean;
  /** Where the learner's code threw, or the loop in which it was stopped. */
  location?: Location;
}

export interface Report {
  verdict: Verdict;
  seed: number;
  /** Why the run did not finish, or the slip, such as a missing import, that made it fail. */
  message?: string;
  location?: Location;
  /** A page of the site that helps with the message. */
  help?: { title: string; path: string };
  /** Faults that do not change the verdict. */
  warnings?: string[];
  /** In an inspection: the most steps that one allowance had to cover, and the deepest that calls went. */
  peak?: { steps: number; depth: number };
  tests: TestResult[];
  /** What the answer wrote to the console, ending in a notice if it was cut. */
  output: string;
  /** The steps of a program that was run with tracing on. */
  trace?: Trace;
}

/** An exercise's tests, compiled to CommonJS. */
export interface Suite {
  /** The names that an answer must export. */
  exports: string[];
  /** The modules that an answer may import. */
  imports: string[];
  /** The source is a program, run for its output: "passed" means that it ended normally. */
  isProgram?: boolean;
  /** Records what the program does with collections. */
  trace?: TraceMode;
  /** For audits, which need only a verdict: nothing is shrunk, and the first failure ends the run. */
  screening?: { onlyLaw?: string };
  /**
   * For checking a grader: every failure keeps its cause, the report has `peak`, and each law also
   * tries what its `shrink` makes of its examples.
   */
  isInspection?: boolean;
  files: { group: TestResult["group"]; code: string }[];
}
