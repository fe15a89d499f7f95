import type { JSX } from "preact";
import type { Location } from "../../../runner/report/location.ts";
import type { TestResult } from "../../../runner/report/report.ts";
import { CodeBlock } from "../../../components/code-block.tsx";
import { runnableCode } from "../../../runner/report/runnable-code.ts";
import { type Graded, WatchInLab } from "./watch-in-lab.tsx";

/** Where a failure can send the learner. */
export interface FailureLinks {
  lessonHref: string;
  lessonTitle: string;
  goTo(location: Location): void;
  graded?: Graded;
  unaided?: boolean;
}

export function Failure({ test, links }: { test: TestResult; links: FailureLinks }): JSX.Element {
  return (
    <div class="results-failure">
      {test.message && <p>{test.message}</p>}
      {test.counterexample && (
        <CodeBlock
          label="Counterexample"
          code={test.counterexample}
          copied={runnableCode(test, links.graded?.source ?? "")}
        />
      )}
      {test.output && <CodeBlock label="Its console output" code={test.output} />}
      {test.cause && !links.unaided && (
        <p>
          <strong>Likely cause.</strong> <WithCode text={test.cause} />
        </p>
      )}
      {test.breaks && (
        <p>
          <strong>What it breaks.</strong> <WithCode text={test.breaks} />
        </p>
      )}
      <div class="results-links">
        {links.graded && !links.unaided && <WatchInLab test={test} graded={links.graded} />}
        {test.location && <LineButton location={test.location} goTo={links.goTo} />}
        {!links.unaided && <a href={links.lessonHref}>Reread: {links.lessonTitle}</a>}
      </div>
    </div>
  );
}

/** Graders mark code with backticks. */
export function WithCode({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(?<!`)`([^`]+)`(?!`)/);
  return <>{parts.map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>;
}

export function LineButton(props: { location: Location; goTo: FailureLinks["goTo"] }): JSX.Element {
  return (
    <button type="button" class="button" onClick={() => props.goTo(props.location)}>
      Go to line {props.location.line}
    </button>
  );
}
