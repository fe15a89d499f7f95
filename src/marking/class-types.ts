import type { AnswerStatus } from "./mark-submission.ts";
import type { Uploader } from "./platforms.ts";
import type { Submission } from "./submission.ts";

/** A readable submission to the right assignment. */
export interface Upload {
  path: string;
  uploader: Uploader | undefined;
  /** As the student typed them. */
  id: string;
  name: string;
  readSubmission(): Submission | Promise<Submission>;
  /** The file is not Unicode, so letters outside ASCII may have been misread. */
  isEncodingGuessed: boolean;
}

/** One row of grades.csv: the upload that counts. */
export interface Student extends Upload {
  notes: string[];
  /** The same account uploaded a later file under another name, and that one is theirs. */
  isOutranked?: boolean;
}

export interface MarkedStudent extends Student {
  total: number;
  exercises: { score: number; status: AnswerStatus }[];
  feedbackFile: string;
}

/** Something for the instructor to look at. Any of these makes the exit status 1. */
export interface Attention {
  path: string;
  uploader: Uploader | undefined;
  cause: string;
}

export interface LawFailures {
  exercise: string;
  law: string;
  students: number;
}

export function flag(student: Student, cause: string, attention: Attention[]): void {
  student.notes.push(cause);
  attention.push({ path: student.path, uploader: student.uploader, cause });
}
