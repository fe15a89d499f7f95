import { type ColumnRequest, findHeading, type Layout, pickColumn } from "./layout.ts";
import { type Cell, parseNumber, textAt } from "./sheet.ts";

const NAME = /^(student( name)?|last ?name|first ?name)$/;
const STUDENT_ID = /^(sis user id|sis login id|integration id)$/;
const OTHER_IDENTITY = /^(id|section|root account|notes)$/;
const COMPUTED = /(current|final|override) (score|points|grade|status)$/i;

function isHeader(row: Cell[]): boolean {
  const has = (pattern: RegExp): boolean => findHeading(row, pattern) >= 0;
  return has(/^id$/) && (has(NAME) || has(STUDENT_ID));
}

export function readCanvasLayout(all: Cell[][], request: ColumnRequest): Layout | undefined {
  const headerIndex = all.findIndex(isHeader);
  const header = all[headerIndex];
  if (!header) return undefined;
  const columns = [...header.keys()];
  const headed = (pattern: RegExp): number[] =>
    columns.filter((column) => findHeading(header.slice(column, column + 1), pattern) === 0);
  const [idColumn, names, ids] = [findHeading(header, /^id$/), headed(NAME), headed(STUDENT_ID)];
  const identity = [...names, ...ids, ...headed(OTHER_IDENTITY)];

  const body = all.slice(headerIndex + 1).filter((row) => !isHeader(row));
  const isUnowned = (row: Cell[]): boolean => [idColumn, ...ids].every((i) => !textAt(row, i));
  const points =
    body.find((row) => isUnowned(row) && findHeading(row, /^points possible$/) >= 0) ??
    // In another language, it is the row above the students that has numbers but no ids.
    body.slice(0, body.findIndex((row) => !isUnowned(row)) + 1).find((row) => {
      return isUnowned(row) && row.some(({ text }) => parseNumber(text) !== undefined);
    });
  const students = body.filter((row) => !isUnowned(row));

  const choices = columns.filter((column) => {
    const heading = textAt(header, column);
    const isReadOnly = /read only/i.test(textAt(points, column)) || COMPUTED.test(heading);
    return heading !== "" && !identity.includes(column) && !isReadOnly;
  });
  // With one assignment, and no marks in it to lose, its title need not match.
  const [only] = choices.length === 1 && request.column === undefined ? choices : [];
  const column =
    only !== undefined && students.every((row) => textAt(row, only) === "")
      ? only
      : pickColumn(header, choices, request.column ?? request.title, request.column !== undefined);

  const rows = students.map((cells) => ({
    cells,
    platformId: textAt(cells, idColumn).replace(/[.,]0+$|[\s,.]/g, ""),
    name: names.map((i) => textAt(cells, i)).join(", "),
    ids: ids.map((i) => textAt(cells, i)).filter(Boolean),
    possible: textAt(points, column),
  }));
  return { platform: "Canvas", header, column, rows };
}
