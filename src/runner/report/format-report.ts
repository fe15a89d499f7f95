import { plural } from "../../shared/plural.ts";
import { indent, printable, printableLine } from "../../shared/terminal-text.ts";
import { failuresOf } from "./leading-failure.ts";
import type { Location } from "./location.ts";
import type { Report, TestResult } from "./report.ts";
import { helpersOf } from "./runnable-code.ts";

export interface FormatOptions {
  /** Every failure, helper and line of output, however long that makes the text. */
  inFull?: boolean;
  /** How the reader can see what was left out. */
  hint?: string;
}

const MARKS: Record<TestResult["status"], string> = { passed: "✓", failed: "✗", "not-run": "-" };
export const MAX_REPORT_LINES = 45;
const MAX_LINE_LENGTH = 300;
const MAX_NAMED = 12;
const MAX_FAILURE_OUTPUT_LINES = 8;

/** A report as text for a terminal or a file. `source` names the answer: a path, say. */
export function formatReport(source: string, report: Report, options: FormatOptions = {}): string {
  const name = printableLine(source);
  const at = (location: Location | undefined): string | undefined =>
    location && `At ${name}:${location.line}:${location.column}`;
  const { verdict, seed, message, location, help, warnings = [] } = report;
  const heading = [
    `${name}: ${verdict} (seed ${seed})`,
    ...linesOf(
      2,
      message,
      at(location),
      help && `See “${help.title}”, at /${help.path} on the course's site.`,
    ),
    ...linesOf(2, ...warnings.map((warning) => `Warning: ${warning}`)),
  ];
  // A place that the heading gives is not given again.
  const placeOf = (test: TestResult): string | undefined =>
    at(test.location) === at(location) ? undefined : at(test.location);
  const body = options.inFull
    ? everything(report, placeOf)
    : oneScreen(report, placeOf, MAX_REPORT_LINES - heading.length, options.hint);
  return printable([...heading, ...body].join("\n"));
}

type PlaceOf = (test: TestResult) => string | undefined;

function everything(report: Report, placeOf: PlaceOf): string[] {
  return [
    ...report.tests.flatMap((test) => [
      titleOf(test),
      ...linesOf(6, test.message),
      ...linesOf(8, test.counterexample),
      ...afterCode(test, placeOf, Infinity),
    ]),
    ...section("Helpers:", helpersOf(report.tests).join("\n\n"), 2, Infinity),
    ...section("Console output:", report.output, 2, Infinity),
  ];
}

function oneScreen(report: Report, placeOf: PlaceOf, room: number, hint?: string): string[] {
  const [first, ...others] = failuresOf(report);
  if (!first) {
    const tests = shortened(report.tests.map(titleOf), room - 5, 2);
    const output = section("Console output:", report.output, 2, room - tests.length - 1);
    return [...tests, ...output.map(cut)];
  }
  const before = [titleOf(first), ...linesOf(6, first.message).slice(0, 4)];
  const helpers = helpersOf([first]).flatMap(
    (text) => /(?:class|function\*?|const) (\w+)/.exec(text)?.[1] ?? [],
  );
  const after = [
    ...linesOf(6, helpers.length > 0 ? `It uses the tests' own ${helpers.join(", ")}.` : undefined),
    ...afterCode(first, placeOf, MAX_FAILURE_OUTPUT_LINES),
    ...summary(report, others),
  ];
  const code = linesOf(8, first.counterexample);
  const shown = shortened(code, room - before.length - after.length - 1, 8).map(cut);
  const isCut =
    shown.join() !== code.join() || others.length + helpers.length > 0 || report.output !== "";
  return [...before, ...shown, ...after, ...linesOf(2, isCut ? hint : undefined)];
}

function afterCode(test: TestResult, placeOf: PlaceOf, outputLines: number): string[] {
  const output = section("Console output of this counterexample:", test.output, 6, outputLines);
  return [
    ...linesOf(6, placeOf(test)),
    ...(outputLines === Infinity ? output : output.map(cut)),
    ...linesOf(6, test.breaks, test.cause && `Likely cause: ${test.cause}`),
  ];
}

function summary({ tests }: Report, others: TestResult[]): string[] {
  const count = (status: TestResult["status"]): number =>
    tests.filter((test) => test.status === status).length;
  const more = `${plural(others.length, "more test fails", "more tests fail")}, perhaps for the same reason:`;
  return [
    ...(others.length > 0 ? [`  ${more}`, ...shortened(others.map(titleOf), MAX_NAMED, 2)] : []),
    ...(count("passed") > 0
      ? [`  ✓ ${plural(count("passed"), "test passes", "tests pass")}.`]
      : []),
    ...(count("not-run") > 0 ? [`  - ${plural(count("not-run"), "test")} did not finish.`] : []),
  ];
}

function titleOf({ status, group, name }: TestResult): string {
  return `  ${MARKS[status]} ${group === "example" ? "Example: " : ""}${printableLine(name)}`;
}

function section(title: string, text: string | undefined, spaces: number, room: number): string[] {
  const lines = linesOf(spaces + 2, text?.trimEnd());
  return lines.length > 0 ? [indent(title, spaces), ...shortened(lines, room, spaces + 2)] : [];
}

function linesOf(spaces: number, ...texts: (string | undefined)[]): string[] {
  return texts.flatMap((text) => (text ? indent(text, spaces).split("\n") : []));
}

/** Leaves out the middle, since a counterexample sets up at its start and fails at its end. */
function shortened(lines: string[], room: number, spaces: number): string[] {
  const kept = Math.max(room, 3) - 1;
  if (lines.length <= kept + 1) return lines;
  const omitted = lines.length - kept;
  return lines.toSpliced(Math.floor(kept / 2), omitted, indent(`[${omitted} more lines]`, spaces));
}

/** Keeps the end of a long line, where the observed value is. */
function cut(line: string): string {
  if (line.length <= MAX_LINE_LENGTH) return line;
  const note = line.lastIndexOf("; // ");
  const end = note < 0 ? line.slice(-60) : line.slice(Math.max(0, note - 40));
  const start = line.slice(0, Math.min(line.length - end.length, MAX_LINE_LENGTH - 100));
  return start.length + end.length === line.length ? line : `${start} … ${end}`;
}
