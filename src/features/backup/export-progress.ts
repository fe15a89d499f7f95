import { safeParse } from "zod/mini";
import { MAX_FILE_BYTES } from "../../shared/versioned-file.ts";
import { packFiles, type Piece } from "./pack-files.ts";
import type { Section } from "../../storage/section.ts";

export interface ExportOutcome {
  /** One file, unless the work is over the limit for an import. */
  files: { name: string; text: string }[];
  warnings: string[];
}

/** Gathers all that can be read. One store's failure does not hold back the others. */
export async function exportProgress(
  sections: Section[],
  now: Date = new Date(),
  maxBytes: number = MAX_FILE_BYTES,
): Promise<ExportOutcome> {
  const pieces: Piece[] = [];
  const warnings: string[] = [];
  for (const section of sections) {
    const { name, schema, halve } = section;
    const unreadable: unknown[] = [];
    try {
      const data = await section.readAll();
      // Data that broke its own schema would have the whole file refused.
      if (safeParse(schema, data).success) pieces.push({ field: "sections", name, data, halve });
      else unreadable.push(data);
      unreadable.push(...((await section.readUnreadable?.()) ?? []));
    } catch (error) {
      warnings.push(`Some “${name}” records may be missing. ${(error as Error).message}`);
    }
    if (unreadable.length === 0) continue;
    pieces.push({ field: "unreadable", name, data: unreadable });
    warnings.push(
      `This version cannot read some “${name}” records (${unreadable.length}). The export holds them as they are, but cannot restore them.`,
    );
  }

  const { parts, oversized } = packFiles(pieces, now, maxBytes);
  if (oversized.length > 0) {
    warnings.push(
      "A file named “too-large” holds one record that is over the limit by itself. It cannot be imported, but a text editor opens it.",
    );
  }
  const stem = `samekey-progress-${now.toISOString().slice(0, 10)}`;
  const suffix = (index: number): string =>
    parts.length === 1 ? "" : `-part-${index + 1}-of-${parts.length}`;
  return {
    files: [
      ...parts.map((text, index) => ({ name: `${stem}${suffix(index)}.json`, text })),
      ...oversized.map((text, index) => ({ name: `${stem}-too-large-${index + 1}.json`, text })),
    ],
    warnings,
  };
}
