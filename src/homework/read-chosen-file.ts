import { decodeText } from "../shared/decode-text.ts";
import { assignmentSchema, parseAssignment, type Assignment } from "./assignment.ts";
import { parseSubmission, type Submission } from "./submission.ts";
import { checkFileSize, FileProblem } from "../shared/versioned-file.ts";

/** The text of a file chosen in the browser. Rejects with a {@link FileProblem}. */
export async function readChosenFile(file: Blob): Promise<string> {
  checkFileSize(file.size);
  const decoded = decodeText(new Uint8Array(await file.arrayBuffer()));
  if ("problem" in decoded) throw new FileProblem(decoded.problem);
  return decoded.text;
}

/** Reads an assignment, or a submission together with the assignment that it answers. */
export function parseHomeworkFile(
  text: string,
  known: Assignment[],
): { assignment: Assignment; submission?: Submission } {
  if (!/"format"\s*:\s*"samekey-submission"/.test(text))
    return { assignment: parseAssignment(text) };
  const submission = parseSubmission(text);
  // An edition opened here comes first: the one in an old file may have an old due date.
  const assignment = [...known, carriedAssignment(submission)].find(
    (each) => each?.id === submission.assignment,
  );
  if (assignment) return { assignment, submission };
  throw new FileProblem(
    "This submission does not include its assignment. Open your instructor's link, then load it there.",
  );
}

export function carriedAssignment(submission: Submission): Assignment | undefined {
  return assignmentSchema.safeParse(submission.assignmentFile).data;
}
