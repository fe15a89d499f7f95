import type { JSX } from "preact";
import type { Location } from "../../../runner/report/location.ts";
import type { LiveState } from "./live-run.ts";

interface Props {
  run: LiveState;
  /** The code now in the editor. */
  source: string;
  goTo(location: Location): void;
}

const PHASES = { idle: "Not run yet", running: "Running…", stopped: "Stopped" };

export function LiveOutput({ run, source, goTo }: Props): JSX.Element {
  const result = run.phase === "finished" ? run.result : undefined;
  const location = result?.location;
  return (
    <div class="example-output" data-live={run.phase}>
      <p class="example-label">
        <strong>Live output</strong> <span role="status">{describe(run, source)}</span>
      </p>
      {result?.output && (
        <pre tabIndex={0}>
          <samp>{result.output.trimEnd()}</samp>
        </pre>
      )}
      {result?.problem && (
        <div class="example-problem">
          <p role="alert">{result.problem}</p>
          {location && (
            <button type="button" class="button" onClick={() => goTo(location)}>
              Go to line {location.line}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function describe(run: LiveState, source: string): string {
  if (run.phase !== "finished") return PHASES[run.phase];
  if (run.source !== source) return "The code has changed since this run";
  const { problem, summary, output } = run.result;
  if (problem) return "Ended with an error";
  return summary ?? (output ? "Finished" : "Finished, and printed nothing");
}
