import { readChosenFile } from "../../shared/file-text.ts";
import { parseProgress } from "./progress-file.ts";
import type { Section } from "../../storage/section.ts";

export interface ImportOutcome {
  merged: string[];
  /** Why parts of a valid file could not be stored. Importing it again is safe. */
  failures: string[];
  notUnderstood: string[];
}

/** Rejects with a `FileProblem`, having written nothing, unless the whole file is valid. */
export async function importProgress(file: Blob, sections: Section[]): Promise<ImportOutcome> {
  const { sections: data, notUnderstood } = parseProgress(await readChosenFile(file), sections);
  const outcome: ImportOutcome = { merged: [], failures: [], notUnderstood };
  for (const section of sections) {
    if (data[section.name] === undefined) continue;
    try {
      outcome.merged.push(...(await section.merge(data[section.name])));
    } catch (error) {
      outcome.failures.push((error as Error).message);
    }
  }
  return outcome;
}
