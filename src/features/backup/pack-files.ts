import { PROGRESS_FORMAT } from "./progress-file.ts";
import type { Section } from "../../storage/section.ts";

/** Some or all of one section's data, and where it goes in a file. */
export interface Piece extends Pick<Section, "name" | "halve"> {
  field: "sections" | "unreadable";
  data: unknown;
}

/** Shares the pieces among files within the limit. What cannot be divided to fit is `oversized`. */
export function packFiles(
  pieces: Piece[],
  now: Date,
  maxBytes: number,
): { parts: string[]; oversized: string[] } {
  const write = (group: Piece[]): string => toText(group, now);
  const fits = (group: Piece[]): boolean => write(group).length <= maxBytes;
  const groups: Piece[][] = [[]];
  const oversized: string[] = [];

  function place(piece: Piece): void {
    if (!fits([piece])) {
      const halves = (piece.halve ?? halveList)(piece.data);
      if (!halves) oversized.push(write([piece]));
      for (const data of halves ?? []) place({ ...piece, data });
      return;
    }
    const clashes = ({ field, name }: Piece): boolean =>
      field === piece.field && name === piece.name;
    const roomy = groups.find((group) => !group.some(clashes) && fits([...group, piece]));
    if (roomy) roomy.push(piece);
    else groups.push([piece]);
  }

  pieces.forEach(place);
  return { parts: groups.map(write), oversized };
}

function halveList(data: unknown): unknown[] | undefined {
  if (!Array.isArray(data) || data.length < 2) return undefined;
  return [data.slice(0, data.length >> 1), data.slice(data.length >> 1)];
}

/** ASCII only: its length is its size, and no change of encoding can harm the code inside. */
function toText(pieces: Piece[], now: Date): string {
  const collect = (wanted: Piece["field"]): object =>
    Object.fromEntries(
      pieces.filter(({ field }) => field === wanted).map(({ name, data }) => [name, data]),
    );
  return JSON.stringify({
    ...PROGRESS_FORMAT,
    exportedAt: now.toISOString(),
    sections: collect("sections"),
    unreadable: collect("unreadable"),
  }).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
