import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Location } from "./location.ts";
import { timeoutMessage } from "./messages.ts";
import type { Fault, RunnerMessage } from "./protocol.ts";
import type { Report, TestResult, Verdict } from "./report.ts";
import type { Trace } from "./trace.ts";

/** Turns a runner's messages into a report. Both hosts use it, so their verdicts cannot differ. */
export class ReportBuilder {
  readonly #seed: number;
  #sourceMap: string | undefined;
  #tests: TestResult[] = [];
  #finishedTests = 0;
  #output = "";
  #trace: Trace | undefined;
  #parsedMap: TraceMap | undefined;

  constructor(seed: number) {
    this.#seed = seed;
  }

  /** From now on, locations are in compiled code and are mapped back to the learner's source. */
  useSourceMap(sourceMap: string): void {
    this.#sourceMap = sourceMap;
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
        if (test) Object.assign(test, message.outcome, { location });
        return undefined;
      }
      case "finished":
        return message.fault ? this.faulted(message.fault) : this.#report(this.#verdict());
    }
  }

  faulted({ verdict, message, location }: Fault): Report {
    return { ...this.#report(verdict), message, location: this.#original(location) };
  }

  timedOut(): Report {
    const message = timeoutMessage(this.#tests[this.#finishedTests]?.name);
    return { ...this.#report("timeout"), message };
  }

  #verdict(): Verdict {
    return this.#tests.every((test) => test.status === "passed") ? "passed" : "failed";
  }

  #report(verdict: Verdict): Report {
    const report = { verdict, seed: this.#seed, tests: this.#tests, output: this.#output };
    return this.#trace ? { ...report, trace: this.#trace } : report;
  }

  #traceSoFar(): Trace {
    return (this.#trace ??= { steps: [], snapshots: [] });
  }

  #original(location: Location | undefined): Location | undefined {
    if (!location || this.#sourceMap === undefined) return location;
    const map = (this.#parsedMap ??= new TraceMap(this.#sourceMap));
    const needle = { line: location.line, column: location.column - 1 };
    const before = originalPositionFor(map, needle);
    const found =
      before.line === null
        ? originalPositionFor(map, { ...needle, bias: LEAST_UPPER_BOUND })
        : before;
    return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
  }
}
