import { realpathSync } from "node:fs";
import { availableParallelism, constants } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { course } from "../build/package/checkout-course.ts";
import { type ClassResults, formatAttention, mean } from "../marking/class-results.ts";
import { gradeClass } from "../marking/class/grade-class.ts";
import { readGradebook } from "../marking/gradebook/read-gradebook.ts";
import { OUTPUTS } from "../marking/outputs.ts";
import { OutputFolder } from "./class-files/output-folder.ts";
import { clearProgress, showProgress } from "./class-files/progress-bar.ts";
import { readArgument } from "./class-files/read-file.ts";
import { defaultSeed, FEEDBACK_FOLDER, readRunRecord } from "./class-files/run-record.ts";
import { uploadsOnDisk } from "./class-files/uploads-on-disk.ts";
import { gradersOption } from "./graders-option.ts";
import { loadPayloads } from "./load-payloads.ts";
import { plural } from "../shared/plural.ts";
import { seedOption } from "./options.ts";
import { readAssignmentFile } from "./read-assignment-file.ts";
import { printableLine } from "../shared/terminal-text.ts";
import { UsageError } from "../shared/usage-error.ts";

interface GradeOptions {
  out: string;
  seed?: number;
  gradebook?: string;
  column?: string;
  scale: boolean;
  jobs?: number;
  graders?: string;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MAX_LISTED = 100;

export const gradeCommand = new Command("grade")
  .description("grade a class's submissions to an assignment")
  .argument("<assignment>", "the assignment file")
  .argument("<submissions>", "a folder, a zip from your learning platform, or one submission")
  .requiredOption("--out <folder>", "where to write the marks, the feedback and the class report")
  .addOption(seedOption("the seed for the whole class (default: the same one each time)"))
  .option("--gradebook <file>", "fill in a copy of this Canvas export or Moodle worksheet")
  .option("--column <heading>", "the gradebook's column (default: found by the assignment's title)")
  .option("--no-scale", "do not scale marks to the gradebook's points possible")
  .addOption(gradersOption())
  .option(
    "--jobs <number>",
    "how many students to grade at once (default: one per core)",
    parseJobs,
  )
  .addHelpText(
    "after",
    "\nExit status: 0 if all is well, 1 if some files need attention, 2 if nothing could be graded.",
  )
  .action((assignmentPath: string, input: string, options: GradeOptions) =>
    // Status 1 promises that the marks were written, so no failure may end with it.
    grade(assignmentPath, input, options).catch((cause: unknown) => {
      throw new UsageError((cause as Error).message, { cause });
    }),
  );

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Math.min(Number(text), availableParallelism());
  throw new InvalidArgumentError("Give a whole number, 1 or more.");
}

async function grade(assignmentPath: string, input: string, options: GradeOptions): Promise<void> {
  const { gradebook: gradebookPath, column, scale } = options;
  if (gradebookPath === undefined && (column !== undefined || !scale)) {
    throw new UsageError("--column and --no-scale need --gradebook.");
  }
  const assignment = readAssignmentFile(assignmentPath);
  const request = { title: assignment.title, column, scale };
  const gradebook =
    gradebookPath === undefined
      ? undefined
      : readArgument(gradebookPath, (bytes) => readGradebook(bytes, request));
  const seed = options.seed ?? defaultSeed(assignment, readRunRecord(options.out));
  const ids = assignment.exercises.map(({ id }) => id);
  const payloads = await loadPayloads(ids, options.graders, seed);

  const names: string[] = [
    OUTPUTS.grades,
    OUTPUTS.report,
    ...(gradebook ? [OUTPUTS.gradebook] : []),
  ];
  const sandbox = await course.openSandbox(options.jobs);
  const output = new OutputFolder(options.out, [...names, OUTPUTS.attention]);
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    clearProgress();
    sandbox.close();
    output.close();
  };
  const interrupt = (signal: (typeof SIGNALS)[number]): void => {
    // Ctrl-C can arrive twice: from the terminal, and from the process that started this one.
    process.on(signal, () => {});
    cleanUp();
    console.error("samekey: interrupted. No marks were written.");
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);

  const ownFiles = gradebookPath === undefined ? [assignmentPath] : [assignmentPath, gradebookPath];
  let results: ClassResults;
  try {
    const reader = uploadsOnDisk(input, realPathsOf(ownFiles, output), output.scratch);
    const host = { reader, runner: sandbox, output, onProgress: showProgress };
    results = await gradeClass({ assignment, payloads, seed, gradebook, ...host });
    results.notices.push(...output.publish(assignment.id, seed));
  } finally {
    cleanUp();
  }
  printSummary(results, options.out, [...names, `${FEEDBACK_FOLDER}/`]);
  if (results.attention.length > 0) process.exitCode = 1;
}

/** The instructor's own files may lie among the submissions, but not where an output goes. */
function realPathsOf(ownFiles: string[], output: OutputFolder): Set<string> {
  const paths = new Set(ownFiles.map((path) => realpathSync(path)));
  if (paths.has(join(output.path, OUTPUTS.gradebook))) {
    throw new UsageError("The filled copy would replace that gradebook. Choose another --out.");
  }
  return paths;
}

function printSummary(results: ClassResults, out: string, names: string[]): void {
  const { students, max, seed, attention, notices } = results;
  const average =
    students.length > 0 ? ` Mean ${mean(students.map(({ total }) => total))} / ${max}.` : "";
  const lines = [
    `Graded ${plural(students.length, "student")} with seed ${seed}.${average}`,
    ...notices,
    ...names.map((name) => `Wrote ${join(out, name)}`),
  ];
  if (attention.length > 0) {
    const count = plural(attention.length, "problem");
    lines.push("", `Needs attention (${count}, listed in ${join(out, OUTPUTS.attention)}):`);
    lines.push(...attention.slice(0, MAX_LISTED).map((item) => `  ${formatAttention(item)}`));
    if (attention.length > MAX_LISTED) lines.push(`  and ${attention.length - MAX_LISTED} more`);
  }
  console.log(lines.map(printableLine).join("\n"));
}
