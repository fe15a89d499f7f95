import { FileProblem, MAX_FILE_BYTES } from "../../../shared/versioned-file.ts";
import { allSections } from "../all-sections.ts";
import { exportProgress, type ExportOutcome } from "../export-progress.ts";
import { importProgress } from "../import-progress.ts";
import { persistStorage } from "../../../storage/persist-storage.ts";
import { downloadText } from "../../../components/download-text.ts";

const LIST = new Intl.ListFormat("en-GB");

export interface Notice {
  status?: string;
  problems?: string[];
  /** Offered one by one, since a browser may block a burst of downloads. */
  files?: ExportOutcome["files"];
}

export async function save(): Promise<Notice> {
  const { files, warnings: problems } = await exportProgress(allSections());
  if (files.length > 1) {
    const status = `Your work is over the ${MAX_FILE_BYTES / 2 ** 20} MB limit for one file. Save all ${files.length} of these, and import the parts in any order.`;
    return { status, problems, files };
  }
  const { name, text } = files[0]!;
  downloadText(name, text);
  return { status: `Exported as ${name}.`, problems };
}

export async function load(file: File): Promise<Notice> {
  try {
    const { merged, failures, notUnderstood } = await importProgress(file, allSections());
    persistStorage();
    const problems = [...failures];
    if (failures.length > 0) problems.push("Keep the file. It is safe to import it again.");
    if (notUnderstood.length > 0) {
      problems.push(
        `This version of Same Key could not import ${LIST.format(notUnderstood.slice(0, 10))}. Keep the file: an export from here will not include that.`,
      );
    }
    if (merged.length > 0) return { status: `Merged ${LIST.format(merged)}.`, problems };
    return problems.length > 0
      ? { problems }
      : { status: "This file holds nothing new for this browser." };
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    return { problems: [error.message, "Nothing was changed."] };
  }
}
