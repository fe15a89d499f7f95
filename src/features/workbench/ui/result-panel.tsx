import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ExercisePayload } from "../../../course/exercise-payload.ts";
import { leadingFailure } from "../../../runner/report/leading-failure.ts";
import type { Report } from "../../../runner/report/report.ts";
import { sitePath } from "../../../shared/site-path.ts";
import type { WorkRecord } from "../../../storage/work-record.ts";
import { CodeBlock } from "../../../components/code-block.tsx";
import { describeRun } from "../describe-run.ts";
import { LineButton, type FailureLinks, WithCode } from "./failure.tsx";
import { ReportedTests } from "./reported-tests.tsx";
import "./results.css";
import type { RunStatus } from "../run-controller.ts";
import { StatusIcon } from "./status-icon.tsx";
import { TestList } from "./test-list.tsx";

interface Props {
  panelRef: RefObject<HTMLDivElement>;
  run: RunStatus;
  exercise: ExercisePayload;
  /** The code now in the editor. */
  source: string;
  pass: WorkRecord["pass"];
  links: FailureLinks;
}

export function ResultPanel({ panelRef, run, exercise, source, pass, links }: Props): JSX.Element {
  const report = run.phase === "finished" ? run.report : undefined;
  const graded =
    run.phase === "finished" ? { source: run.source, seed: run.report.seed } : undefined;
  const { headline, detail } = describeRun(run);
  const summary = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (report) summary.current?.scrollIntoView({ block: "nearest" });
  }, [report]);

  return (
    <div class="workbench-card results" ref={panelRef} data-verdict={report?.verdict}>
      <div class="results-summary" role="status" ref={summary}>
        <strong>
          {report && <StatusIcon status={report.verdict === "passed" ? "passed" : "failed"} />}
          {headline}
        </strong>{" "}
        <span>
          {run.phase === "idle" ? describePass(pass, exercise, source) : <WithCode text={detail} />}
        </span>
      </div>
      {run.phase === "finished" && run.source !== source && (
        <p class="results-stale">Your code has changed since this verdict. Run it again.</p>
      )}
      {report?.warnings?.map((warning) => (
        <p key={warning} class="results-warning">
          <strong>Warning.</strong> <WithCode text={warning} />
        </p>
      ))}
      <div class="results-body">
        {report?.help && <a href={sitePath(report.help.path)}>{report.help.title}</a>}
        {report?.location && <LineButton location={report.location} goTo={links.goTo} />}
        {report && report.tests.length > 0 ? (
          <ReportedTests report={report} links={{ ...links, graded }} />
        ) : (
          <TestList
            title="Laws that hidden tests check"
            tests={exercise.laws.map((name) => ({ name, group: "law", status: "not-run" }))}
            links={links}
          />
        )}
        {report?.output && <RunOutput report={report} />}
        {report && report.tests.length > 0 && (
          <p class="results-seed">
            Seed <code>{report.seed}</code>
            {report.verdict === "failed" && ". The next run tries the same inputs again."}
          </p>
        )}
      </div>
    </div>
  );
}

/** Beside a counterexample, the output of every other trial is noise. */
function RunOutput({ report }: { report: Report }): JSX.Element {
  const output = <CodeBlock label="Console output" code={report.output} />;
  if (!leadingFailure(report)) return output;
  return (
    <details>
      <summary>Console output of the whole run</summary>
      {output}
    </details>
  );
}

function describePass(pass: Props["pass"], exercise: ExercisePayload, source: string): string {
  if (!pass) return "";
  if (pass.revision !== exercise.revision) return "You passed an earlier version of this exercise.";
  return pass.source === source
    ? "You passed this exercise earlier, with this code."
    : "You passed this exercise earlier, with different code.";
}
