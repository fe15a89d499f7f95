// All that marking needs from whatever runs it: a command, or a page.
import type { Report } from "../runner/report/report.ts";
import type { GradingRequest } from "../runner/request.ts";
import type { Submission } from "./submission.ts";

/** `path` is relative to the input, with slashes. A zip appears in it as a folder would. */
export type InputFile = { path: string } & ({ bytes: Uint8Array } | { problem: string });

export interface UploadReader {
  /** What the instructor calls the input, for messages. */
  name: string;
  files(): AsyncIterable<InputFile>;
  /** Keeps a submission until its turn, out of memory if it can. Returns a way to get it back. */
  setAside(submission: Submission): () => Submission | Promise<Submission>;
}

export interface AnswerRunner {
  /** How many answers it can run at once. */
  size: number;
  grade(request: GradingRequest): Promise<Report>;
}

export interface OutputWriter {
  /** A name made from `label` for one student's feedback, which is no other file's. */
  feedbackName(label: string): string;
  write(name: string, content: string | Uint8Array): void;
}
