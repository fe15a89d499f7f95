import { FileProblem } from "../../shared/versioned-file.ts";
import { type ColumnRequest, findHeading, type Layout, pickColumn } from "./layout.ts";
import { type Cell, parseNumber, textAt } from "./sheet.ts";

/** "Participant 1234", in any language. */
const PARTICIPANT = /^[^\d]*[^\d\s]\s*(\d+)$/u;
const GRADE =
  /^(grade|bewertung|note|calificación|qualificació|valutazione|cijfer|beoordeling|nota|avaliação|ocena|betyg|karakter|arvosana|známka|оценка|評点|成绩)$/;
const NOT_AN_ID =
  /^(status|group|marker|marking workflow|grade|maximum|last modified|feedback|online text)/;

function isHeader(row: Cell[], next: Cell[] | undefined): boolean {
  if (findHeading(row, /^identifier$/) >= 0) return true;
  const isFull = row.length >= 4 && row.slice(0, 4).every(({ text }) => /^\D+$/.test(text));
  return isFull && PARTICIPANT.test(textAt(next, 0));
}

/** Headings are in the instructor's language, so the order of the columns is relied on too. */
export function readMoodleLayout(all: Cell[][], request: ColumnRequest): Layout | undefined {
  const headerIndex = all.findIndex((row, index) => isHeader(row, all[index + 1]));
  const header = all[headerIndex];
  if (!header) return undefined;
  const columns = [...header.keys()];
  const headingOr = (pattern: RegExp, otherwise: number): number =>
    findHeading(header, pattern) >= 0 ? findHeading(header, pattern) : otherwise;
  const idColumn = headingOr(/^identifier$/, 0);
  const students = all
    .slice(headerIndex + 1)
    .filter((row) => PARTICIPANT.test(textAt(row, idColumn)));
  if (findHeading(header, /^scale$/) >= 0) {
    throw new FileProblem("This assignment is graded on a scale. Set its grade type to Point.");
  }

  const grades = columns.filter((i) => findHeading(header.slice(i, i + 1), GRADE) === 0);
  const choices = columns.filter((i) => i !== idColumn);
  const column =
    request.column === undefined && grades[0] !== undefined && grades.length === 1
      ? grades[0]
      : pickColumn(header, choices, request.column ?? "Grade", true);

  const hasMaximumNext = students.every(
    (row) => parseNumber(textAt(row, column + 1)) !== undefined,
  );
  const maximum = headingOr(/^maximum grade$/, hasMaximumNext ? column + 1 : -1);
  const isId = (i: number): boolean => findHeading(header.slice(i, i + 1), NOT_AN_ID) < 0;
  const name = headingOr(/^full name$/, isId(idColumn + 1) ? idColumn + 1 : -1);
  const isEnglish = findHeading(header, /^identifier$/) >= 0;
  const ids = choices.filter(
    (i) => i !== name && i !== column && isId(i) && (isEnglish || i < column),
  );
  const canChange = findHeading(header, /^grade can be changed$/);

  const rows = students.map((cells) => ({
    cells,
    platformId: PARTICIPANT.exec(textAt(cells, idColumn))?.[1] ?? "",
    name: textAt(cells, name),
    ids: ids.map((i) => textAt(cells, i)).filter(Boolean),
    possible: textAt(cells, maximum),
    isLocked: /^no$/i.test(textAt(cells, canChange)),
  }));
  return { platform: "Moodle", header, column, rows };
}
