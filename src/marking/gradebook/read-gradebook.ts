import { FileProblem } from "../../shared/versioned-file.ts";
import { readCanvasLayout } from "./canvas-layout.ts";
import type { ColumnRequest, Layout } from "./layout.ts";
import { readMoodleLayout } from "./moodle-layout.ts";
import { DELIMITERS, parseNumber, Sheet, textAt } from "./sheet.ts";

export interface Gradebook extends Layout {
  sheet: Sheet;
  decimalMark: string;
  /** Whether marks are converted to the gradebook's points possible. */
  scale: boolean;
}

/** Throws a {@link FileProblem} for anything that would stop the gradebook being filled. */
export function readGradebook(
  bytes: Uint8Array,
  request: ColumnRequest & { scale: boolean },
): Gradebook {
  const sheets = DELIMITERS.map((delimiter) => new Sheet(bytes, delimiter));
  for (const readLayout of [readCanvasLayout, readMoodleLayout]) {
    for (const sheet of sheets) {
      const layout = readLayout(sheet.rows, request);
      if (!layout) continue;
      if (sheet.brokenLine !== undefined) {
        throw new FileProblem(
          `Line ${sheet.brokenLine} has a stray quote, or the file is cut short.`,
        );
      }
      if (layout.rows.length === 0) throw new FileProblem("This gradebook lists no students.");
      if (request.scale) for (const { possible } of layout.rows) checkPossible(possible);
      return { ...layout, sheet, decimalMark: decimalMarkOf(sheet, layout), scale: request.scale };
    }
  }
  throw new FileProblem(
    'This is neither a Canvas gradebook export, with columns "Student" and "ID", nor a Moodle grading worksheet, with cells such as "Participant 1234".',
  );
}

/** "1,000" is one or a thousand, depending on who saved the file. */
function checkPossible(text: string): void {
  if (text === "" || (parseNumber(text) !== undefined && !/^\d{1,3}[.,]\d{3}$/.test(text))) return;
  throw new FileProblem(
    `The points possible, "${text}", cannot be read with certainty. Write a plain number, or add --no-scale.`,
  );
}

function decimalMarkOf(sheet: Sheet, { rows, column }: Layout): string {
  const markIn = (texts: string[]): string | undefined =>
    texts.map((text) => /^[\d.,]*\d([.,])\d\d?$/.exec(text)?.[1]).find(Boolean);
  return (
    markIn(rows.flatMap(({ cells, possible }) => [possible, textAt(cells, column)])) ??
    markIn(sheet.rows.flat().flatMap(({ text }) => (/^\d+[.,]\d+$/.test(text) ? [text] : []))) ??
    (sheet.delimiter === ";" ? "," : ".")
  );
}
