// The package's main entry needs Node's Buffer.
import { stringify } from "csv-stringify/browser/esm/sync";
import { printableLine } from "../../shared/terminal-text.ts";
import type { ClassResults } from "../class-results.ts";

/** Some spreadsheets also start a new cell at a semicolon or a tab. */
function asText(cell: string): string {
  return printableLine(cell).replace(/(^|[;\t])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}

export function formatGrades({ assignment, students, max, seed }: ClassResults): string {
  const header = ["student_id", "name", "total", "max"]
    .concat(assignment.exercises.map(({ id }) => id))
    .concat("late", "file", "platform_id", "feedback", "seed", "notes");
  const rows = students.map(({ id, name, total, exercises, uploader, ...student }) => [
    id,
    name,
    total,
    max,
    ...exercises.map(({ score }) => score),
    uploader?.isLate === undefined ? "" : uploader.isLate ? "yes" : "no",
    student.path,
    uploader?.id ?? "",
    student.feedbackFile,
    seed,
    student.notes.join(" "),
  ]);
  const text = stringify([header, ...rows], {
    record_delimiter: "windows",
    quoted_match: /[;\t]/,
    cast: { string: asText },
  });
  // Excel needs the mark to read UTF-8. Plain ASCII goes without, as some parsers stumble on it.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
