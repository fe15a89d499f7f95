import type { Location } from "./report/location.ts";
import type { Metering } from "./meter/metering.ts";
import type { Report, Suite, TestResult } from "./report/report.ts";
import type { TraceMessage } from "./report/trace.ts";

/** The name under which the answer's code appears in stack traces. */
export const ANSWER_FILE = "samekey-answer.js";
/** The module name by which compiled tests import the answer. */
export const ANSWER_MODULE = "samekey:answer";
/** The module through which compiled tests say how their helpers were written. */
export const WRITTEN_MODULE = "samekey:written";

/** What a host gives the runner. */
export interface Job {
  /** The answer, compiled to CommonJS. */
  code: string;
  /** Absent for a program. */
  metering?: Metering;
  suite: Suite;
  seed: number;
}

/** A test's result, with any location still in compiled code. */
export type Outcome = Omit<TestResult, "name" | "group">;

/** Something that ends a run before its tests do. */
export interface Fault {
  verdict: "compile-error" | "crashed" | "timeout";
  message: string;
  location?: Location;
}

/** What the runner tells its host. Results come one at a time, so a timeout keeps earlier ones. */
export type RunnerMessage =
  | { type: "planned"; tests: Pick<TestResult, "name" | "group">[] }
  | { type: "output"; text: string }
  /** A promise was rejected, and nothing handled it. Only a host can tell. */
  | { type: "unhandled-rejection" }
  | { type: "peak"; peak: Report["peak"] }
  | TraceMessage
  | { type: "outcome"; outcome: Outcome }
  /** `isReusable`: the run left nothing behind, so the runner may take another job. */
  | { type: "finished"; fault?: Fault; isReusable?: boolean };

/** The runner as a host sees it. */
export interface Runner {
  start(job: Job): void;
  /** Call whenever pending promises have had their turn, until it returns false. */
  advance(): boolean;
}
