import { FileProblem } from "../../shared/versioned-file.ts";
import { fold } from "../names.ts";
import type { Cell } from "./sheet.ts";

export interface GradebookRow {
  cells: Cell[];
  /** The id that the platform puts in the names of this student's files. */
  platformId: string;
  name: string;
  /** What the student may have typed as their id. */
  ids: string[];
  /** The text of the cell that says what the mark is out of. Empty if there is none. */
  possible: string;
  isLocked?: boolean;
}

export interface Layout {
  platform: "Canvas" | "Moodle";
  header: Cell[];
  /** The column to fill. */
  column: number;
  rows: GradebookRow[];
}

export interface ColumnRequest {
  title: string;
  /** A heading, a Canvas assignment's title or id, or a column's position. */
  column?: string;
}

export function findHeading(header: Cell[], pattern: RegExp): number {
  return header.findIndex(({ text }) => pattern.test(fold(text)));
}

/** The one column among `choices` that `wanted` names. Otherwise throws, listing the choices. */
export function pickColumn(
  header: Cell[],
  choices: number[],
  wanted: string,
  byNumber: boolean,
): number {
  const heading = (column: number): string => fold(header[column]?.text ?? "");
  const name = fold(wanted);
  const tests = [
    (column: number) => [heading(column), heading(column).replace(/ ?\(\d+\)$/, "")].includes(name),
    (column: number) =>
      byNumber && (heading(column).endsWith(`(${name})`) || name === String(column + 1)),
  ];
  const found = tests.map((test) => choices.filter(test)).find((list) => list.length > 0) ?? [];
  if (found[0] !== undefined && found.length === 1) return found[0];
  if (choices.length === 0) {
    throw new FileProblem(
      "This has no column for marks. Publish the assignment, then export again.",
    );
  }
  const list = (found.length > 0 ? found : choices).map((i) => `\n  ${i + 1}: ${header[i]?.text}`);
  const fault = found.length > 0 ? "More than one column is" : "No column for marks is";
  throw new FileProblem(
    `${fault} called "${wanted}". Give --column the heading or number of one of these:${list.join("")}`,
  );
}
