import type { JSX } from "preact";
import type { TestResult } from "../../../runner/report/report.ts";

const SHAPES: Record<TestResult["status"], string> = {
  passed: "M3 8.5l3.5 3.5L13 4.5",
  failed: "M4 4l8 8M12 4l-8 8",
  "not-run": "M8 4.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 1 0 0-7",
};

export function StatusIcon({ status }: { status: TestResult["status"] }): JSX.Element {
  return (
    <svg class="results-icon" data-icon={status} viewBox="0 0 16 16" aria-hidden="true">
      <path d={SHAPES[status]} />
    </svg>
  );
}
