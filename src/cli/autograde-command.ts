import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { course } from "../build/package/checkout-course.ts";
import type { ExercisePayload } from "../course/exercise-payload.ts";
import { type AutograderSettings, SETTINGS_FILE } from "../build/gradescope/build-zip.ts";
import { findSubmission } from "./find-submission.ts";
import { toResults } from "../marking/gradescope/results.ts";
import { markSubmission, type MarkingJob } from "../marking/mark-submission.ts";
import type { Submission } from "../marking/submission.ts";

export const autogradeCommand = new Command("autograde")
  .description("grade one Gradescope upload; run_autograder calls this")
  .argument("<source>", "the unpacked autograder")
  .argument("<root>", "the folder that holds submission/ and results/")
  .option("--self-check", "run each exercise's starter instead, to show that grading works")
  .action(autograde);

type Job = Omit<MarkingJob, "submission">;

const NO_SUBMISSION: Submission = {
  format: "samekey-submission",
  version: 1,
  assignment: "",
  student: { name: "", id: "" },
  answers: {},
};

async function autograde(
  source: string,
  root: string,
  options: { selfCheck?: boolean },
): Promise<void> {
  const settings = JSON.parse(
    readFileSync(join(source, SETTINGS_FILE), "utf8"),
  ) as AutograderSettings;
  const payloads = new Map<string, ExercisePayload>();
  for (const { id } of settings.assignment.exercises) payloads.set(id, await course.payload(id));
  // One process at a time fits Gradescope's smallest container.
  const sandbox = await course.openSandbox(1);
  const job: Job = { ...settings, payloads, grade: (request) => sandbox.grade(request) };
  try {
    await (options.selfCheck ? selfCheck(job) : gradeUpload(job, root));
  } finally {
    sandbox.close();
  }
}

async function gradeUpload(job: Job, root: string): Promise<void> {
  const upload = findSubmission(join(root, "submission"), job.assignment.id);
  const submission = upload.counted?.submission ?? NO_SUBMISSION;
  const marked = await markSubmission({ ...job, submission });
  const path = join(root, "results", "results.json");
  mkdirSync(join(root, "results"), { recursive: true });
  writeFileSync(`${path}.part`, JSON.stringify(toResults(upload, marked, job.payloads), null, 2));
  renameSync(`${path}.part`, path);
  console.log(`${marked.total} of ${marked.max} (seed ${job.seed})`);
}

async function selfCheck({ payloads, seed, grade }: Job): Promise<void> {
  for (const { id, starter, suite, laws } of payloads.values()) {
    const { verdict, tests, message = "" } = await grade({ source: starter, suite, seed });
    if (
      verdict === "passed" ||
      tests.filter(({ group }) => group === "law").length !== laws.length
    ) {
      throw new Error(`The self-check failed on the starter of ${id}: ${verdict}. ${message}`);
    }
  }
  console.log(
    `Self-check passed on Node ${process.versions.node}: ${[...payloads.keys()].join(", ")}.`,
  );
}
