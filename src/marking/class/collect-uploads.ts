import { isLegacyText, textOf } from "../../shared/file-text.ts";
import type { Assignment } from "../assignment.ts";
import type { InputFile, UploadReader } from "../host.ts";
import { parseSubmission, type Submission } from "../submission.ts";
import { FileProblem } from "../../shared/versioned-file.ts";
import type { Attention, Upload } from "../class-types.ts";
import { identifyUploaders, uploaderKey } from "../platforms.ts";

const SYSTEM_FILE =
  /(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini|\.localized|\.gitkeep|\.gitignore|~\$[^/]*|\.~lock\.[^/]*|[^/]*:Zone\.Identifier)$/i;
/** A platform's table of contents, or an edited output that an earlier run set aside. */
const NOT_AN_UPLOAD = /(^|\/)index\.html?$|\.edited-\d+\.(csv|txt|html)$/i;

function submissionIn(file: InputFile, assignment: Assignment): Submission | string {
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

/** Sorts files by their contents, never their names. */
export async function collectUploads(
  reader: UploadReader,
  assignment: Assignment,
): Promise<{ uploads: Upload[]; attention: Attention[] }> {
  const uploads: Upload[] = [];
  const unusable: Attention[] = [];
  for await (const file of reader.files()) {
    const { path } = file;
    const found = submissionIn(file, assignment);
    if (typeof found === "string") {
      if (!SYSTEM_FILE.test(path)) unusable.push({ path, uploader: undefined, cause: found });
      continue;
    }
    const { format, version, answers } = found;
    const { id, name } = found.student;
    const kept = { format, version, assignment: assignment.id, student: { id, name }, answers };
    const readSubmission = reader.setAside(kept);
    const isEncodingGuessed = "bytes" in file && isLegacyText(file.bytes);
    uploads.push({ path, uploader: undefined, id, name, readSubmission, isEncodingGuessed });
  }

  const all = [...uploads, ...unusable];
  const uploaders = identifyUploaders(all.map(({ path }) => path));
  all.forEach((file, index) => (file.uploader = uploaders[index]));

  const withUploads = new Set(
    all.flatMap((file) =>
      file.uploader && (!file.uploader.isReceipt || "readSubmission" in file)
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
