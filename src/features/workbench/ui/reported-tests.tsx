import type { JSX } from "preact";
import { CodeBlock } from "../../../components/code-block.tsx";
import { failuresOf } from "../../../runner/report/leading-failure.ts";
import type { Report } from "../../../runner/report/report.ts";
import { helpersOf } from "../../../runner/report/runnable-code.ts";
import { plural } from "../../../shared/plural.ts";
import { testsOf } from "../describe-run.ts";
import type { FailureLinks } from "./failure.tsx";
import { TestList } from "./test-list.tsx";

/** One failure in full, the others by name, and then the tests that did not fail. */
export function ReportedTests({
  report,
  links,
}: {
  report: Report;
  links: FailureLinks;
}): JSX.Element {
  const failures = failuresOf(report);
  const [first, ...others] = failures;
  const rest = { ...report, tests: report.tests.filter((test) => !failures.includes(test)) };
  const helpers = helpersOf(failures).join("\n\n");
  const more = `${plural(others.length, "more test fails", "more tests fail")}, perhaps for the same reason`;
  // A slip, which the summary names, is all that the learner needs to read.
  const isSlip = report.verdict === "failed" && report.message !== undefined;
  return (
    <>
      {first && (
        <TestList
          title={first.group === "law" ? "Broken law" : "Failed example"}
          tests={[first]}
          open={isSlip ? undefined : first}
          links={links}
        />
      )}
      {helpers && (
        <details>
          <summary>The tests' own helpers</summary>
          <CodeBlock label="Helpers" code={helpers} />
        </details>
      )}
      <TestList title={more} tests={others} links={links} />
      <TestList title="Laws" tests={testsOf(rest, "law")} links={links} />
      <TestList title="Examples" tests={testsOf(rest, "example")} links={links} />
    </>
  );
}
