import { openSandbox } from "../../src/runner/node/open-sandbox.ts";
import { EXAMPLE_SEED } from "../../src/course/examples/example-seed.ts";
import { PROGRAM_SUITE } from "../../src/runner/program-suite.ts";
import type { Outcome } from "./outcome.ts";

/** Runs each source in the sandbox that learners use. The outcomes are in the same order. */
export async function runTypeScript(sources: string[]): Promise<Outcome[]> {
  if (sources.length === 0) return [];
  const sandbox = await openSandbox(1);
  try {
    const request = { suite: PROGRAM_SUITE, seed: EXAMPLE_SEED, author: "examples" };
    const reports = await Promise.all(
      sources.map((source) => sandbox.grade({ ...request, source })),
    );
    return reports.map(({ verdict, output, message = verdict, location }) =>
      verdict === "passed"
        ? { output }
        : { error: location ? `Line ${location.line}: ${message}` : message },
    );
  } finally {
    sandbox.close();
  }
}
