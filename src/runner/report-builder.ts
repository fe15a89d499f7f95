import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Origins } from "./compile.ts";
import { findSlip } from "./slips/find-slip.ts";
import { failuresOf, leadingFailure } from "./report/leading-failure.ts";
import type { Location } from "./report/location.ts";
import { runawayMessage, timeoutMessage, UNHANDLED_REJECTION } from "./messages.ts";
import { beforeEdits } from "./meter/apply-edits.ts";
import { METER_VARIABLE } from "./meter/metering.ts";
import type { Fault, RunnerMessage } from "./protocol.ts";
import type { Report, TestResult } from "./report/report.ts";
import type { GradingRequest } from "./request.ts";
import type { Trace } from "./report/trace.ts";

/** Turns a runner's messages into a report. Both hosts use it, so their verdicts cannot differ. */
export class ReportBuilder {
  readonly #request: GradingRequest;
  #origins: Origins | undefined;
  #extras: Pick<Report, "warnings" | "peak"> = {};
  #tests: TestResult[] = [];
  #finishedTests = 0;
  #output = "";
  #trace: Trace | undefined;
  #parsedMap: TraceMap | undefined;

  constructor(request: GradingRequest) {
    this.#request = request;
  }

  /** From now on, locations are in compiled code and are mapped back to the learner's source. */
  useOrigins(origins: Origins): void {
    this.#origins = origins;
  }

  /** Returns the report once the last message has come. */
  receive(message: RunnerMessage): Report | undefined {
    switch (message.type) {
      case "planned":
        this.#tests = message.tests.map((test) => ({ ...test, status: "not-run" }));
        return undefined;
      case "output":
        this.#output += message.text;
        return undefined;
      case "unhandled-rejection":
        this.#extras.warnings = [UNHANDLED_REJECTION];
        return undefined;
      case "peak":
        this.#extras.peak = message.peak;
        return undefined;
      case "step": {
        const location = this.#original(message.step.location);
        this.#traceSoFar().steps.push({ ...message.step, location, printed: this.#output.length });
        return undefined;
      }
      case "snapshot":
        this.#traceSoFar().snapshots.push(message.snapshot);
        return undefined;
      case "cut":
        this.#traceSoFar().cut = message.cut;
        return undefined;
      case "outcome": {
        const test = this.#tests[this.#finishedTests++];
        const location = this.#original(message.outcome.location);
        if (test) Object.assign(test, withoutMeterMarks(message.outcome), { location });
        return undefined;
      }
      case "finished":
        return message.fault ? this.faulted(message.fault) : this.#finished();
    }
  }

  faulted(fault: Fault): Report {
    const { verdict, message, location } = withoutMeterMarks(fault);
    return this.#report({ verdict, message, location: this.#original(location) });
  }

  timedOut(): Report {
    const message = timeoutMessage(this.#tests[this.#finishedTests]?.name);
    return this.#report({ verdict: "timeout", message });
  }

  #finished(): Report {
    const first = leadingFailure({ tests: this.#tests });
    if (first?.ranAway) {
      const { name, location } = first;
      return this.#report({
        verdict: "timeout",
        message: runawayMessage(name, location?.line),
        location,
      });
    }
    const verdict = this.#tests.every((test) => test.status === "passed") ? "passed" : "failed";
    return this.#report({ verdict, ...this.#extras });
  }

  #report(ending: Omit<Report, "seed" | "tests" | "output">): Report {
    const { seed, source, suite } = this.#request;
    const { verdict, ...details } = ending;
    const report: Report = { verdict, seed, tests: this.#tests, output: this.#output, ...details };
    if (this.#trace) report.trace = this.#trace;
    const slip = findSlip(report, source, suite);
    // One fault often fails several laws, and two causes for it cannot both be right.
    const explained = slip ? undefined : failuresOf(report).find(({ cause }) => cause);
    for (const test of report.tests) {
      if (test !== explained && (slip || !suite.isInspection)) delete test.cause;
    }
    return { ...report, ...slip };
  }

  #traceSoFar(): Trace {
    return (this.#trace ??= { steps: [], snapshots: [] });
  }

  #original(location: Location | undefined): Location | undefined {
    if (!location || !this.#origins) return location;
    const map = (this.#parsedMap ??= new TraceMap(this.#origins.sourceMap));
    const { line, column } = beforeEdits(location, this.#origins.shifts);
    const needle = { line, column: column - 1 };
    const before = originalPositionFor(map, needle);
    const found =
      before.line === null
        ? originalPositionFor(map, { ...needle, bias: LEAST_UPPER_BOUND })
        : before;
    return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
  }
}

/** An engine's message may quote the code that failed, with the calls that the meter added. */
const METER_CALL = new RegExp(`\\${METER_VARIABLE}_*\\.\\w+(\\(\\.\\.\\.\\))+`, "g");

function withoutMeterMarks<T extends { message?: string; counterexample?: string }>(texts: T): T {
  const cleaned = { ...texts };
  for (const field of ["message", "counterexample"] as const) {
    cleaned[field] &&= cleaned[field].replace(METER_CALL, "(…)");
  }
  return cleaned;
}
