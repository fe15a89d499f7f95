import type { ExercisePayload } from "../../course/exercise-payload.ts";
import type { Assignment } from "../assignment.ts";
import type { AnswerRunner, OutputWriter } from "../host.ts";
import { type MarkedSubmission, markSubmission } from "../mark-submission.ts";
import type { Submission } from "../submission.ts";
import { plural } from "../../shared/plural.ts";
import type { LawFailures, MarkedStudent, Student } from "../class-types.ts";
import { formatFeedback } from "./feedback.ts";
import { compareText } from "../names.ts";

export interface ClassJob {
  assignment: Assignment;
  payloads: Map<string, ExercisePayload>;
  seed: number;
  students: Student[];
  runner: AnswerRunner;
  output: OutputWriter;
  onProgress: (done: number) => void;
}

/** Marks as many students at once as the runner allows. Feedback is written at once; only the marks are kept. */
export async function markClass(
  job: ClassJob,
): Promise<{ students: MarkedStudent[]; laws: LawFailures[] }> {
  const { assignment, payloads, seed, runner, output } = job;
  const students = job.students.map((student): MarkedStudent => {
    const feedbackFile = output.feedbackName(`${student.id} ${student.name}`);
    return { ...student, feedbackFile, total: 0, exercises: [] };
  });
  const laws = new Map<string, LawFailures>();
  const queue = students.values();
  let done = 0;

  async function work(): Promise<void> {
    for (const student of queue) {
      const submission = await student.readSubmission();
      const grade = runner.grade.bind(runner);
      const marked = await markSubmission({ assignment, submission, payloads, seed, grade });
      output.write(
        student.feedbackFile,
        formatFeedback(assignment.title, student, marked, payloads),
      );
      student.total = marked.total;
      student.exercises = marked.exercises.map(({ score, status }) => ({ score, status }));
      student.notes.push(...notesOn(marked, submission));
      countFailures(marked, laws);
      job.onProgress(++done);
    }
  }

  await Promise.all(Array.from({ length: runner.size }, work));
  const mostFailedFirst = [...laws.values()].sort(
    (a, b) =>
      b.students - a.students || compareText(a.exercise, b.exercise) || compareText(a.law, b.law),
  );
  return { students, laws: mostFailedFirst };
}

function notesOn({ exercises }: MarkedSubmission, { answers }: Submission): string[] {
  const notes = exercises
    .filter(({ status }) => status !== "passed" && status !== "failed")
    .map(({ id, status }) => `${id}: ${status}.`);
  const extra = Object.keys(answers).filter((key) => !exercises.some(({ id }) => id === key));
  if (extra.length > 0) notes.push(`Ignored ${plural(extra.length, "answer")} to other exercises.`);
  return notes;
}

function countFailures({ exercises }: MarkedSubmission, laws: Map<string, LawFailures>): void {
  for (const { id, report } of exercises) {
    const failed = report?.tests.filter((test) => test.group === "law" && test.status === "failed");
    for (const law of new Set(failed?.map(({ name }) => name))) {
      const key = `${id}\n${law}`;
      laws.set(key, { exercise: id, law, students: (laws.get(key)?.students ?? 0) + 1 });
    }
  }
}
