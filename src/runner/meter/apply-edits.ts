import type { Location } from "../report/location.ts";

/** Replaces the code from `start` to `end` with `text`, which holds no line break. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /** Told where the text ends up. */
  onPlaced?(location: Location): void;
}

/** On this line, the columns from `start` up to `end` are new text, which stands at `original`. */
export interface Shift {
  line: number;
  start: number;
  end: number;
  original: number;
  /** The original column of what follows the new text. */
  resumes: number;
}

/** Edits at one place keep their order. Every line keeps its number. */
export function applyEdits(code: string, edits: Edit[]): { code: string; shifts: Shift[] } {
  const shifts: Shift[] = [];
  let output = "";
  let position = 0;
  let line = 1;
  let lineStart = 0;
  let outputLineStart = 0;

  function copy(text: string, from: number): void {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      line++;
      lineStart = from + at + 1;
      outputLineStart = output.length + at + 1;
    }
    output += text;
  }

  for (const { start, end, text, onPlaced } of edits.toSorted((a, b) => a.start - b.start)) {
    copy(code.slice(position, start), position);
    const column = output.length - outputLineStart + 1;
    const [original, resumes] = [start - lineStart + 1, end - lineStart + 1];
    shifts.push({ line, start: column, end: column + text.length, original, resumes });
    onPlaced?.({ line, column });
    output += text;
    const replaced = code.slice(start, end);
    if (replaced.includes("\n")) copy(replaced.replace(/./g, " "), start);
    position = end;
  }
  return { code: output + code.slice(position), shifts };
}

/** Where a place in edited code was before the edits. */
export function beforeEdits({ line, column }: Location, shifts: Shift[]): Location {
  const shift = shifts.findLast((each) => each.line === line && each.start <= column);
  if (!shift) return { line, column };
  return { line, column: column < shift.end ? shift.original : shift.resumes + column - shift.end };
}
