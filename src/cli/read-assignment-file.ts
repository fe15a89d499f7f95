import { readFileSync, statSync } from "node:fs";
import { decodeText } from "../shared/decode-text.ts";
import { type Assignment, parseAssignment } from "../homework/assignment.ts";
import { FileProblem, MAX_FILE_BYTES } from "../shared/versioned-file.ts";
import { requireExerciseId } from "./options.ts";
import { explainFileError } from "./read-answer-file.ts";
import { UsageError } from "../shared/usage-error.ts";

/** An assignment whose exercises all exist. */
export function readAssignmentFile(path: string): Assignment {
  try {
    if (statSync(path).size > MAX_FILE_BYTES)
      throw new FileProblem("This is too large to be an assignment file.");
    const decoded = decodeText(readFileSync(path));
    if ("problem" in decoded) throw new FileProblem(decoded.problem);
    const assignment = parseAssignment(decoded.text);
    for (const { id } of assignment.exercises) requireExerciseId(id);
    return assignment;
  } catch (cause) {
    throw new UsageError(`${path}: ${explainFileError(cause)}`, { cause });
  }
}
