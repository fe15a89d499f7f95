import type { JSX } from "preact";
import type { TestResult } from "../../../runner/report/report.ts";
import { Failure, type FailureLinks } from "./failure.tsx";
import { StatusIcon } from "./status-icon.tsx";

interface Props {
  title: string;
  tests: TestResult[];
  /** The one failure that starts unfolded. */
  open?: TestResult;
  links: FailureLinks;
}

const STATUS_WORDS = { passed: "Passed", failed: "Failed", "not-run": "Not run" };

export function TestList({ title, tests, open, links }: Props): JSX.Element | null {
  if (tests.length === 0) return null;
  return (
    <div>
      <p class="results-title">{title}</p>
      <ul class="results-tests" aria-label={title}>
        {tests.map((test) => (
          <li key={test.name} data-status={test.status}>
            {test.status === "failed" ? (
              <details open={test === open}>
                <summary class="results-test">
                  <TestName test={test} />
                </summary>
                <Failure test={test} links={links} />
              </details>
            ) : (
              <div class="results-test">
                <TestName test={test} />
              </div>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

function TestName({ test }: { test: TestResult }): JSX.Element {
  return (
    <>
      <StatusIcon status={test.status} />
      <span class="visually-hidden">{STATUS_WORDS[test.status]}: </span>
      <span>
        {test.group === "example" && test.status === "failed" && "Example: "}
        {test.name}
      </span>
    </>
  );
}
