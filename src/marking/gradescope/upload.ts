import type { Submission } from "../submission.ts";

/** What one student sent to Gradescope. */
export interface Upload {
  counted?: { file: string; submission: Submission };
  /** The other submissions for this assignment. */
  passedOver: string[];
  unusable: { file: string; problem: string }[];
}
