import type { Location } from "./location.ts";
import type { Report, TestResult } from "./report.ts";
import { indent, printable, printableLine } from "../shared/terminal-text.ts";

const MARKS: Record<TestResult["status"], string> = { passed: "✓", failed: "✗", "not-run": "-" };
const MAX_OUTPUT_LINES = 40;

/** A report as text for a terminal or a file. `source` names the answer: a path, say. */
export function formatReport(source: string, report: Report): string {
  const name = printableLine(source);
  const at = (location: Location | undefined): string | undefined =>
    location && `At ${name}:${location.line}:${location.column}`;

  const lines = [`${name}: ${report.verdict} (seed ${report.seed})`];
  lines.push(...paragraphs([report.message, at(report.location)], 2));
  for (const test of report.tests) {
    lines.push(
      `  ${MARKS[test.status]} ${test.group === "example" ? "Example: " : ""}${test.name}`,
    );
    if (test.status !== "failed") continue;
    const code = [test.setup, test.counterexample].filter(Boolean).join("\n\n");
    const cause = test.cause && `Likely cause: ${test.cause}`;
    lines.push(
      ...paragraphs([test.message, indent(code, 2), at(test.location), test.breaks, cause], 6),
    );
  }
  if (report.output) lines.push("  Console output:", indent(firstLines(report.output), 4));
  return printable(lines.join("\n"));
}

function paragraphs(texts: (string | undefined)[], spaces: number): string[] {
  return texts.flatMap((text) => (text ? [indent(text, spaces)] : []));
}

function firstLines(output: string): string {
  const lines = output.trimEnd().split("\n");
  const omitted = lines.length - MAX_OUTPUT_LINES - 1;
  if (omitted > 0) lines.splice(MAX_OUTPUT_LINES, omitted, `[${omitted} more lines]`);
  return lines.join("\n");
}
