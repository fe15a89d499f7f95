import type { ExercisePayload } from "../course/exercise-payload.ts";
import { refusalOf } from "../runner/refusal.ts";
import type { Report, Verdict } from "../runner/report/report.ts";
import type { GradingRequest } from "../runner/request.ts";
import { normaliseText } from "../shared/normalise-text.ts";
import type { Assignment } from "./assignment.ts";
import { isUntouched, scoreAnswer, sumMarks } from "./score.ts";
import type { Submission } from "./submission.ts";

export type AnswerStatus = Verdict | "missing" | "untouched";

export interface ExerciseMark {
  id: string;
  points: number;
  score: number;
  status: AnswerStatus;
  /** Absent for an answer that is missing or untouched, which is not run. */
  report?: Report;
}

export interface MarkedSubmission {
  /** In the order of the assignment. */
  exercises: ExerciseMark[];
  total: number;
  max: number;
}

export interface MarkingJob {
  assignment: Assignment;
  submission: Submission;
  payloads: Map<string, ExercisePayload>;
  seed: number;
  grade: (request: GradingRequest) => Promise<Report>;
}

let submissionsSeen = 0;

/** Runs one student's answers in turn. Nothing in the submission but its source code counts. */
export async function markSubmission(job: MarkingJob): Promise<MarkedSubmission> {
  const { assignment, submission, payloads, seed, grade } = job;
  // Never taken from the file: a student who chose it could run in another's context.
  const author = `submission-${++submissionsSeen}`;

  async function mark(id: string, points: number): Promise<ExerciseMark> {
    const payload = payloads.get(id);
    if (!payload) throw new Error(`There is no exercise "${id}".`);
    const answer = Object.hasOwn(submission.answers, id) ? submission.answers[id] : undefined;
    if (answer === undefined) return { id, points, score: 0, status: "missing" };

    const source = normaliseText(answer);
    const refusal = refusalOf(source, seed);
    if (!refusal && isUntouched(source, payload.starter)) {
      return { id, points, score: 0, status: "untouched" };
    }
    const report = refusal ?? (await grade({ source, suite: payload.suite, seed, author }));
    return { id, points, score: scoreAnswer(report, points), status: report.verdict, report };
  }

  const exercises: ExerciseMark[] = [];
  for (const { id, points } of assignment.exercises) exercises.push(await mark(id, points));
  return {
    exercises,
    total: sumMarks(exercises.map(({ score }) => score)),
    max: sumMarks(exercises.map(({ points }) => points)),
  };
}
