import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Assignment } from "../homework/assignment.ts";
import { parseSubmission, type Submission } from "../homework/submission.ts";
import { FileProblem } from "../shared/versioned-file.ts";
import type { Attention, Upload } from "./class-types.ts";
import { identifyUploaders, uploaderKey } from "./platforms.ts";
import { isLegacyText, textOf } from "./read-file.ts";
import type { InputFile } from "./walk-input.ts";

const SYSTEM_FILE =
  /(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini|\.localized|\.gitkeep|\.gitignore|~\$[^/]*|\.~lock\.[^/]*|[^/]*:Zone\.Identifier)$/i;
/** A platform's table of contents, or an edited output that an earlier run set aside. */
const NOT_AN_UPLOAD = /(^|\/)index\.html?$|\.edited-\d+\.(csv|txt|html)$/i;

function readSubmission(file: InputFile, assignment: Assignment): Submission | string {
  if ("problem" in file) return file.problem;
  try {
    const submission = parseSubmission(textOf(file.bytes));
    if (submission.assignment === assignment.id) return submission;
    const other = submission.assignment.slice(0, 200);
    return `This is for another assignment, "${other}", not "${assignment.id}".`;
  } catch (error) {
    if (error instanceof FileProblem) return error.message;
    throw error;
  }
}

/** Sorts files by their contents, never their names. Answers are set aside in `spoolFolder`. */
export async function collectUploads(
  files: AsyncIterable<InputFile>,
  assignment: Assignment,
  spoolFolder: string,
): Promise<{ uploads: Upload[]; attention: Attention[] }> {
  const uploads: Upload[] = [];
  const unusable: Attention[] = [];
  for await (const file of files) {
    const { path } = file;
    const found = readSubmission(file, assignment);
    if (typeof found === "string") {
      if (!SYSTEM_FILE.test(path)) unusable.push({ path, uploader: undefined, cause: found });
      continue;
    }
    const { format, version, answers } = found;
    const { id, name } = found.student;
    const spool = join(spoolFolder, `${uploads.length}.json`);
    const kept = { format, version, assignment: assignment.id, student: { id, name }, answers };
    writeFileSync(spool, JSON.stringify(kept));
    const isEncodingGuessed = "bytes" in file && isLegacyText(file.bytes);
    uploads.push({ path, uploader: undefined, id, name, spool, isEncodingGuessed });
  }

  const all = [...uploads, ...unusable];
  const uploaders = identifyUploaders(all.map(({ path }) => path));
  all.forEach((file, index) => (file.uploader = uploaders[index]));

  const withUploads = new Set(
    all.flatMap((file) =>
      file.uploader && (!file.uploader.isReceipt || "spool" in file)
        ? [uploaderKey(file.uploader)]
        : [],
    ),
  );
  const attention = unusable.flatMap((file) => {
    if (!file.uploader) return NOT_AN_UPLOAD.test(file.path) ? [] : [file];
    if (!file.uploader.isReceipt) return [file];
    if (withUploads.has(uploaderKey(file.uploader))) return [];
    return [{ ...file, cause: "This student submitted, but attached no file." }];
  });
  return { uploads, attention };
}
