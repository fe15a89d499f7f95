import type { ExercisePayload } from "../../course/exercise-payload.ts";
import { UsageError } from "../../shared/usage-error.ts";
import type { Assignment } from "../assignment.ts";
import type { AnswerRunner, OutputWriter, UploadReader } from "../host.ts";
import { OUTPUTS } from "../outputs.ts";
import { sumMarks } from "../score.ts";
import { chooseStudents } from "./choose-students.ts";
import { formatClassReport } from "./class-report.ts";
import { type ClassResults, formatAttention } from "../class-results.ts";
import { collectUploads } from "./collect-uploads.ts";
import { fillGradebook } from "../gradebook/fill-gradebook.ts";
import type { Gradebook } from "../gradebook/read-gradebook.ts";
import { formatGrades } from "./grades-csv.ts";
import { markClass } from "./mark-class.ts";
import { compareText } from "../names.ts";

export interface GradingRun {
  assignment: Assignment;
  payloads: Map<string, ExercisePayload>;
  seed: number;
  gradebook: Gradebook | undefined;
  reader: UploadReader;
  runner: AnswerRunner;
  output: OutputWriter;
  onProgress(done: number, total: number): void;
}

/** Reads the input, marks it, and writes every output. */
export async function gradeClass(run: GradingRun): Promise<ClassResults> {
  const { assignment, payloads, seed, gradebook, reader, output } = run;
  const { uploads, attention } = await collectUploads(reader, assignment);
  if (uploads.length + attention.length === 0)
    throw new UsageError(`${reader.name} holds no submissions.`);

  const chosen = chooseStudents(uploads, attention);
  const onProgress = (done: number): void => run.onProgress(done, chosen.length);
  onProgress(0);
  const { students, laws } = await markClass({ ...run, students: chosen, onProgress });

  const titles = new Map([...payloads].map(([id, { title }]) => [id, title]));
  const max = sumMarks(assignment.exercises.map(({ points }) => points));
  const results: ClassResults = {
    assignment,
    titles,
    max,
    seed,
    students,
    laws,
    attention,
    notices: [],
  };
  for (const { path, notes } of students.filter((student) => student.isEncodingGuessed)) {
    const note = "Not UTF-8, so read as Windows-1252. Check the name.";
    notes.push(note);
    results.notices.push(`${path}: ${note}`);
  }
  if (gradebook) output.write(OUTPUTS.gradebook, fillGradebook(gradebook, results));
  attention.sort((a, b) => compareText(a.path, b.path));
  if (attention.length > 0) {
    output.write(OUTPUTS.attention, `${attention.map(formatAttention).join("\n")}\n`);
  }
  output.write(OUTPUTS.report, formatClassReport(results));
  output.write(OUTPUTS.grades, formatGrades(results));
  return results;
}
