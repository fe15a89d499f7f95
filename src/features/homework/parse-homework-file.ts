import { assignmentSchema, parseAssignment, type Assignment } from "../../marking/assignment.ts";
import { parseSubmission, type Submission } from "../../marking/submission.ts";
import { FileProblem } from "../../shared/versioned-file.ts";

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
