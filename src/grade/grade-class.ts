import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { ExercisePayload } from "../catalog/exercise-payload.ts";
import { UsageError } from "../shared/usage-error.ts";
import type { Assignment } from "../homework/assignment.ts";
import { sumMarks } from "../homework/score.ts";
import type { SandboxPool } from "../sandbox/node/sandbox-pool.ts";
import { chooseStudents } from "./choose-students.ts";
import { formatClassReport } from "./class-report.ts";
import { type ClassResults, formatAttention } from "./class-results.ts";
import { collectUploads } from "./collect-uploads.ts";
import { fillGradebook } from "./gradebook/fill-gradebook.ts";
import type { Gradebook } from "./gradebook/read-gradebook.ts";
import { formatGrades } from "./grades-csv.ts";
import { markClass } from "./mark-class.ts";
import { compareText } from "./names.ts";
import type { OutputFolder } from "./output-folder.ts";
import { showProgress } from "./progress-bar.ts";
import { OUTPUTS } from "./run-record.ts";
import { walkInput } from "./walk-input.ts";

export interface GradingRun {
  assignment: Assignment;
  payloads: Map<string, ExercisePayload>;
  seed: number;
  input: string;
  /** The instructor's own files, which may lie among the submissions. */
  ownFiles: string[];
  gradebook: Gradebook | undefined;
  sandbox: SandboxPool;
  output: OutputFolder;
}

/** Reads the input, marks it, and writes every output. */
export async function gradeClass(run: GradingRun): Promise<ClassResults> {
  const { assignment, payloads, seed, input, gradebook, output } = run;
  const ignored = new Set(run.ownFiles.map((path) => realpathSync(path)));
  if (ignored.has(join(output.path, OUTPUTS.gradebook))) {
    throw new UsageError("The filled copy would replace that gradebook. Choose another --out.");
  }
  const files = walkInput(input, ignored);
  const { uploads, attention } = await collectUploads(files, assignment, output.scratch);
  if (uploads.length + attention.length === 0)
    throw new UsageError(`${input} holds no submissions.`);

  const chosen = chooseStudents(uploads, attention);
  const onProgress = (done: number): void => showProgress(done, chosen.length);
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
  results.notices.push(...output.publish(assignment.id, seed));
  return results;
}
