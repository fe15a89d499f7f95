import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Upload } from "../marking/gradescope/upload.ts";
import { textOf } from "../shared/file-text.ts";
import { parseSubmission, type Submission } from "../marking/submission.ts";
import { explainFileError } from "../shared/node/explain-file-error.ts";
import { checkFileSize, FileProblem } from "../shared/versioned-file.ts";
import { listFiles } from "../shared/node/list-files.ts";

const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.git\/|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/;
const collator = new Intl.Collator("en", { numeric: true });
const stem = (file: string): string => file.replace(/\.[^./]*$/, "");

/**
 * Looks for the submission by content, whatever it is called. Of several, the last by name counts:
 * a browser calls a later download "answers (1).json".
 */
export function findSubmission(folder: string, assignmentId: string): Upload {
  const files = (existsSync(folder) ? listFiles(folder) : [])
    .filter((file) => !SYSTEM_FILE.test(file))
    .sort((a, b) => collator.compare(stem(a), stem(b)));
  const upload: Upload = { passedOver: [], unusable: [] };
  for (const file of files) {
    try {
      const submission = readSubmission(join(folder, file), assignmentId);
      if (upload.counted) upload.passedOver.push(upload.counted.file);
      upload.counted = { file, submission };
    } catch (error) {
      upload.unusable.push({ file, problem: explainFileError(error) });
    }
  }
  return upload;
}

function readSubmission(path: string, assignmentId: string): Submission {
  checkFileSize(statSync(path).size);
  const submission = parseSubmission(textOf(readFileSync(path)));
  if (submission.assignment === assignmentId) return submission;
  throw new FileProblem(
    `This is for the assignment "${submission.assignment.slice(0, 200)}", not "${assignmentId}".`,
  );
}
