import { decodeText } from "../../shared/decode-text.ts";
import { normaliseText } from "../../shared/normalise-text.ts";
import { FileProblem } from "../../shared/versioned-file.ts";
import { fromCodeUnits, toCodeUnits, unitSize } from "./code-units.ts";

/** `start` and `end` count code units of the file, and take in the cell's quotes. */
export interface Cell {
  text: string;
  start: number;
  end: number;
  isQuoted: boolean;
}

export interface Edit {
  row: Cell[];
  column: number;
  /** ASCII, without quotes or line breaks. */
  text: string;
}

export const DELIMITERS = [",", ";", "\t", "|"];

/**
 * A CSV file that is edited in place. A CSV library would write every cell afresh; here the bytes
 * outside an edited cell are never touched, so even an encoding that was guessed wrong survives.
 */
export class Sheet {
  readonly rows: Cell[][] = [];
  readonly delimiter: string;
  /** The line of a quote that is never closed. The rows stop there. */
  readonly brokenLine: number | undefined;
  readonly #encoding: string;
  /** One character for each code unit of the file. */
  readonly #units: string;

  constructor(bytes: Uint8Array, delimiter: string) {
    const decoded = decodeText(bytes);
    if ("problem" in decoded) throw new FileProblem(`${decoded.problem} A gradebook must be CSV.`);
    this.delimiter = delimiter;
    this.#encoding = decoded.encoding;
    if (this.#isWide && bytes.length % 2 === 1) throw new FileProblem("This file is cut short.");
    this.#units = toCodeUnits(bytes, this.#encoding);
    this.brokenLine = this.#scan();
  }

  /** The file with these cells changed: at most one in each row. */
  edited(edits: Edit[]): Uint8Array {
    const parts: string[] = [];
    let position = 0;
    const startOf = ({ row }: Edit): number => row[0]?.start ?? 0;
    for (const { row, column, text } of edits.toSorted((a, b) => startOf(a) - startOf(b))) {
      const rowEnd = row.at(-1)?.end ?? 0;
      const { start, end, isQuoted } = row[column] ?? { start: rowEnd, end: rowEnd };
      const padding = this.delimiter.repeat(Math.max(0, column + 1 - row.length));
      const cell = isQuoted || text.includes(this.delimiter) ? `"${text}"` : text;
      parts.push(this.#units.slice(position, start), padding, cell);
      position = end;
    }
    const units = parts.join("") + this.#units.slice(position);
    return fromCodeUnits(units, this.#encoding);
  }

  get #isWide(): boolean {
    return unitSize(this.#encoding) === 2;
  }

  #scan(): number | undefined {
    const units = this.#units;
    const [mark, plain] = [`[${this.delimiter}]`, `[^${this.delimiter}\\r\\n]*`];
    const pattern = new RegExp(
      `(?: *"([^"]*(?:""[^"]*)*)" *|(?!")(${plain}?))(${mark}|\\r*\\n|\\r|\\x1a?$)`,
      "y",
    );
    const decoder = new TextDecoder(this.#encoding);
    const decode = (text: string): string =>
      this.#isWide ? text : decoder.decode(fromCodeUnits(text, this.#encoding));

    let row: Cell[] = [];
    let start = /^(\uFEFF|\xEF\xBB\xBF)*/.exec(units)?.[0].length ?? 0;
    while (start < units.length || row.length > 0) {
      pattern.lastIndex = start;
      const match = pattern.exec(units);
      if (!match) return normaliseText(units.slice(0, start)).split("\n").length;
      const [whole, quoted, bare = "", ending = ""] = match;
      const text = decode(quoted?.replaceAll('""', '"') ?? bare).trim();
      const end = start + whole.length - ending.length;
      row.push({ text, start, end, isQuoted: quoted !== undefined });
      start += whole.length;
      if (ending === this.delimiter) continue;
      if (row.some((cell) => cell.text !== "")) this.rows.push(row);
      row = [];
    }
    return undefined;
  }
}

export function textAt(row: Cell[] | undefined, column: number): string {
  return row?.[column]?.text ?? "";
}

/** As Canvas reads a number: the last point or comma is the decimal mark. */
export function parseNumber(text: string): number | undefined {
  if (/^\d([.,]\d+)?E[+-]\d\d$/i.test(text)) return Number(text.replace(",", "."));
  const [, whole, fraction = "0"] =
    /^(-?[\d.,]*?\d)(?:[.,](\d+))?$/.exec(text.replace(/[\s'’]/g, "")) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/[.,]/g, "")}.${fraction}`);
}
