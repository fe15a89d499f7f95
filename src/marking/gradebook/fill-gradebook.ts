import { partialCredit } from "../score.ts";
import { plural } from "../../shared/plural.ts";
import type { ClassResults } from "../class-results.ts";
import { flag } from "../class-types.ts";
import type { GradebookRow } from "./layout.ts";
import { matchRows, NOT_ENTERED } from "./match-rows.ts";
import type { Gradebook } from "./read-gradebook.ts";
import { type Edit, parseNumber, textAt } from "./sheet.ts";

const MAX_NAMED = 20;

function reasonToLeave({ cells, isLocked }: GradebookRow, book: Gradebook): string | undefined {
  const current = textAt(cells, book.column);
  if (isLocked) return "the grade is locked.";
  if (cells.slice(book.header.length).some(({ text }) => text !== "")) {
    return "the row has more cells than there are headings.";
  }
  if (/^ex(cused)?$/i.test(current)) return `the student is excused (${current}).`;
  if (/^-?$/.test(current) || parseNumber(current) !== undefined) return undefined;
  return `the cell holds "${current}", which is not a number.`;
}

function listOf(items: string[]): string {
  const more = items.length - MAX_NAMED;
  return items.slice(0, MAX_NAMED).join("; ") + (more > 0 ? ` and ${more} more` : "");
}

/** The gradebook with the marks entered. Adds to the results' attention list and notices. */
export function fillGradebook(book: Gradebook, results: ClassResults): Uint8Array {
  const { students, max, attention, notices } = results;
  const { column } = book;
  const matches = matchRows(book, students, attention, notices);
  const edits: Edit[] = [];
  const replaced: string[] = [];
  const otherMaximums = new Set<number>();
  let entered = 0;

  for (const [student, rows] of matches) {
    for (const row of rows) {
      const reason = reasonToLeave(row, book);
      if (reason) {
        flag(student, `${NOT_ENTERED} ${reason}`, attention);
        continue;
      }
      const possible = parseNumber(row.possible) || max;
      if (possible !== max && max > 0) otherMaximums.add(possible);
      let mark = student.total;
      if (book.scale && possible !== max && max > 0) {
        mark = student.total === max ? possible : partialCredit(student.total, max, possible);
      }
      entered++;
      const current = textAt(row.cells, column);
      if (parseNumber(current) === mark) continue;
      if (parseNumber(current) !== undefined) {
        replaced.push(`${row.name || row.platformId} (${current} to ${mark})`);
      }
      edits.push({ row: row.cells, column, text: String(mark).replace(".", book.decimalMark) });
    }
  }

  const heading = textAt(book.header, column);
  notices.push(`Entered ${plural(entered, "mark")} in the ${book.platform} column "${heading}".`);
  for (const possible of otherMaximums) {
    const action = book.scale
      ? `Its marks are scaled to ${possible}; --no-scale enters them as they are.`
      : "Its marks are not scaled.";
    notices.push(
      `The assignment is out of ${max}, but the gradebook is out of ${possible}. ${action}`,
    );
  }
  if ([...matches.values()].flat().some(({ possible }) => !parseNumber(possible))) {
    notices.push(`Where the gradebook gives no points possible, marks are out of ${max}.`);
  }
  if (replaced.length > 0) {
    notices.push(`Replaced ${plural(replaced.length, "earlier mark")}: ${listOf(replaced)}.`);
  }
  const matched = new Set([...matches.values()].flat());
  const absent = book.rows
    .filter((row) => !matched.has(row))
    .map((row) => row.name || row.platformId);
  if (absent.length > 0) {
    notices.push(
      `Left ${plural(absent.length, "row")} unchanged, having no mark to enter: ${listOf(absent)}.`,
    );
  }
  return book.sheet.edited(edits);
}
