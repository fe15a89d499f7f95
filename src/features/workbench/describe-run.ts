import { leadingFailure } from "../../runner/report/leading-failure.ts";
import type { Location } from "../../runner/report/location.ts";
import type { Report, TestResult, Verdict } from "../../runner/report/report.ts";
import { plural } from "../../shared/plural.ts";
import type { RunStatus } from "./run-controller.ts";

const HEADLINES: Record<Verdict, string> = {
  passed: "Passed",
  failed: "Failed",
  "compile-error": "Does not compile",
  timeout: "Timed out",
  crashed: "Crashed",
  refused: "Refused",
};

export function describeRun(run: RunStatus): { headline: string; detail: string } {
  switch (run.phase) {
    case "idle":
      return { headline: "Not run yet", detail: "" };
    case "running":
      return { headline: "Running…", detail: "" };
    case "stopped":
      return { headline: "Stopped", detail: "You stopped the run before it had a verdict." };
    case "broken":
      return { headline: "Could not run", detail: run.message };
    case "finished":
      return {
        headline: HEADLINES[run.report.verdict],
        detail: run.report.message ?? describeScore(run.report),
      };
  }
}

export function testsOf({ tests }: Report, group: TestResult["group"]): TestResult[] {
  return tests.filter((test) => test.group === group);
}

export function faultLocation(report: Report): Location | undefined {
  return report.location ?? leadingFailure(report)?.location;
}

function describeScore(report: Report): string {
  const score = (group: TestResult["group"]): string => {
    const tests = testsOf(report, group);
    const passed = tests.filter((test) => test.status === "passed").length;
    return `${passed} of ${plural(tests.length, group)}`;
  };
  return `${score("law")} and ${score("example")} hold.`;
}
