import { readFileSync, statSync } from "node:fs";
import { type Assignment, parseAssignment } from "../marking/assignment.ts";
import { textOf } from "../shared/file-text.ts";
import { explainFileError } from "../shared/node/explain-file-error.ts";
import { FileProblem, MAX_FILE_BYTES } from "../shared/versioned-file.ts";
import { requireExerciseId } from "./options.ts";
import { UsageError } from "../shared/usage-error.ts";

/** An assignment whose exercises all exist. */
export function readAssignmentFile(path: string): Assignment {
  try {
    if (statSync(path).size > MAX_FILE_BYTES)
      throw new FileProblem("This is too large to be an assignment file.");
    const assignment = parseAssignment(textOf(readFileSync(path)));
    for (const { id } of assignment.exercises) requireExerciseId(id);
    return assignment;
  } catch (cause) {
    throw new UsageError(`${path}: ${explainFileError(cause)}`, { cause });
  }
}
