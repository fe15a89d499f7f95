import { z } from "zod";
import { parseVersionedFile } from "../../shared/versioned-file.ts";
import type { Section } from "../../storage/section.ts";

export const PROGRESS_FORMAT = { format: "samekey-progress", version: 1 } as const;

export interface ProgressFile {
  sections: Record<string, unknown>;
  /** What the file holds that this release cannot import, in words for the learner. */
  notUnderstood: string[];
}

/** Checks a whole file against every section's schema. Throws a `FileProblem`. */
export function parseProgress(text: string, sections: Section[]): ProgressFile {
  const known = Object.fromEntries(sections.map(({ name, schema }) => [name, z.optional(schema)]));
  const schema = z.looseObject({
    format: z.literal(PROGRESS_FORMAT.format),
    version: z.literal(PROGRESS_FORMAT.version),
    exportedAt: z.string().optional(),
    sections: z.looseObject(known),
    /** Stored records that the exporting release could not read, by section. */
    unreadable: z.record(z.string(), z.array(z.unknown())).optional(),
  });
  const file = parseVersionedFile(text, { ...PROGRESS_FORMAT, schema });
  const strangers = (found: object, expected: object): string[] =>
    Object.keys(found)
      .filter((name) => !Object.hasOwn(expected, name))
      .map(quote);
  return {
    sections: file.sections,
    notUnderstood: [
      ...strangers(file.sections, known).map((name) => `the section ${name}`),
      ...strangers(file, schema.shape).map((name) => `the field ${name}`),
      ...Object.entries(file.unreadable ?? {}).map(
        ([name, records]) => `unreadable ${quote(name)} records (${records.length})`,
      ),
    ],
  };
}

function quote(name: string): string {
  return `“${name.slice(0, 50)}”`;
}
