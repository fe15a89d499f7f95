import type { WorkKey } from "../../storage/work-record.ts";

/** Where the work store keeps the code for one exercise of an assignment. */
export function homeworkKey(assignmentId: string, exerciseId: string): WorkKey {
  return { scope: `homework:${assignmentId}`, exerciseId };
}
