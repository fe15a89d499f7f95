import { EXAMPLE_SEED } from "../../course/examples/example-seed.ts";
import type { Location } from "../../runner/report/location.ts";
import { PROGRAM_SUITE } from "../../runner/program-suite.ts";
import type { Report } from "../../runner/report/report.ts";
import {
  type Cut,
  type Step,
  type Trace,
  TRACE_LIMITS,
  type TraceMode,
} from "../../runner/report/trace.ts";
import type { GradingRequest } from "../../runner/request.ts";

/** All that the viewer needs. It survives JSON. Its last step is always the finish. */
export interface Recording extends Trace {
  source: string;
  output: string;
  /** Why the program did not end normally. */
  problem?: string;
  problemLocation?: Location;
  notices: string[];
}

export type RunInSandbox = (request: GradingRequest) => Promise<Report>;

const CUT_REASONS: Record<Cut, string> = {
  steps: `after ${TRACE_LIMITS.steps.toLocaleString("en-GB")} steps`,
  entries: `when a collection passed ${TRACE_LIMITS.entries} entries`,
  buckets: `when a table passed ${TRACE_LIMITS.buckets.toLocaleString("en-GB")} buckets`,
  depth: "when the calls became too deep",
};

const NOT_PROBED = "Stranded keys are not marked, because the program did not finish.";
const DISTURBED =
  "Stranded keys are not marked. Finding them takes extra calls to hashCode, toString or the comparator, and those calls changed what this program does. You are watching a run without them.";
const UNREPEATABLE =
  "This program printed something different when nothing was watching it. It may read the clock, or notice when its objects are read.";

/**
 * Traces a program. Probing keys can disturb one whose methods have side effects, so the probing
 * run is used only if it did exactly what a passive run did.
 */
export async function recordProgram(
  source: string,
  runInSandbox: RunInSandbox,
  seed: number = EXAMPLE_SEED,
): Promise<Recording> {
  const run = (trace?: TraceMode): Promise<Report> =>
    runInSandbox({ source, seed, suite: { ...PROGRAM_SUITE, trace } });

  const passive = await run("passive");
  if (!passive.trace?.snapshots.length) return toRecording(source, passive);
  const wasKilled =
    passive.verdict === "timeout" || !(passive.trace.cut || isFinished(passive.trace));
  if (wasKilled) return toRecording(source, passive, NOT_PROBED);
  if (!endAlike(passive, await run())) return toRecording(source, passive, UNREPEATABLE);
  const probing = await run("probing");
  return endAlike(passive, probing) && stepAlike(passive.trace, probing.trace)
    ? toRecording(source, probing)
    : toRecording(source, passive, DISTURBED);
}

function isFinished({ steps }: Trace): boolean {
  return steps.at(-1)?.fact.type === "finish";
}

function endAlike(a: Report, b: Report): boolean {
  return a.verdict === b.verdict && a.output === b.output && a.message === b.message;
}

function stepAlike(a: Trace, b: Trace | undefined): boolean {
  if (!b) return false;
  const [first, second] = [signatures(a), signatures(b)];
  if (!a.cut && !b.cut && first.length !== second.length) return false;
  return first.slice(0, second.length).every((signature, index) => signature === second[index]);
}

/** Each step without its labels, which differ between the modes. */
function signatures({ steps }: Trace): string[] {
  return steps
    .filter(({ fact }) => fact.type !== "changed")
    .map(({ fact, location }) => {
      const numbers = Object.values(fact).filter((value) => /number|boolean/.test(typeof value));
      return [fact.type, location?.line, ...numbers].join();
    });
}

function toRecording(source: string, report: Report, notice?: string): Recording {
  const { verdict, output, message = verdict, location } = report;
  const trace = report.trace ?? { steps: [], snapshots: [] };
  const finish: Step = {
    fact: { type: "finish" },
    location,
    snapshot: trace.steps.at(-1)?.snapshot,
    depth: 0,
    printed: output.length,
  };
  const cutNotice =
    trace.cut && `The trace was cut ${CUT_REASONS[trace.cut]}. The program ran on unwatched.`;
  return {
    ...trace,
    steps: [...(isFinished(trace) ? trace.steps.slice(0, -1) : trace.steps), finish],
    source,
    output,
    ...(verdict !== "passed" && { problem: message, problemLocation: location }),
    notices: [cutNotice, notice].filter((text) => text !== undefined),
  };
}
