import { Readable } from "node:stream";
import { Command } from "commander";
import { course } from "../build/package/checkout-course.ts";
import type { ExercisePayload } from "../course/exercise-payload.ts";
import { refused } from "../runner/refusal.ts";
import type { Report } from "../runner/report/report.ts";
import { freshSeed } from "../runner/seed.ts";
import { gradersOption } from "./graders-option.ts";
import { loadPayloads } from "./load-payloads.ts";
import { gradeWithKeptSeed } from "../runner/grade-with-kept-seed.ts";
import { formatReport } from "../runner/report/format-report.ts";
import { requireExerciseId, seedOption } from "./options.ts";
import { readAnswerFile } from "./read-answer-file.ts";
import { printable } from "../shared/terminal-text.ts";
import { watchFiles } from "./watch-files.ts";

interface CheckOptions {
  seed?: number;
  json?: boolean;
  all?: boolean;
  graders?: string;
  watch?: boolean;
}

const HINT = "Add --all, with this --seed, to see everything in full.";

export const checkCommand = new Command("check")
  .description("grade answer files for one exercise")
  .argument("<id>", 'the exercise, as "samekey list" names it')
  .argument("<file...>", "TypeScript files, each a whole answer")
  .addOption(seedOption("repeat the run that had this seed (default: a fresh one)"))
  .addOption(gradersOption())
  .option("--all", "show every failure in full, with its helpers, and all console output")
  .option("--json", "print one line of JSON for each file")
  .option("--watch", "grade a file again each time it is saved")
  .addHelpText("after", "\nExit status: 0 if every file passed, 1 if not, 2 for wrong usage.")
  .action(check);

async function check(id: string, files: string[], options: CheckOptions): Promise<void> {
  requireExerciseId(id);
  const seed = options.seed ?? freshSeed();
  const [payloads, sandbox] = await Promise.all([
    loadPayloads([id], options.graders, seed),
    course.openSandbox(),
  ]);
  const { suite } = payloads.get(id) as ExercisePayload;

  async function grade(file: string, runSeed: number, author?: string): Promise<Report> {
    const answer = await readAnswerFile(file);
    if ("problem" in answer) return refused(answer.problem, runSeed);
    return sandbox.grade({ source: answer.text, suite, seed: runSeed, author });
  }

  function print(file: string, report: Report): void {
    if (options.json) console.log(printable(JSON.stringify({ file, ...report })));
    else console.log(`${formatReport(file, report, { inFull: options.all, hint: HINT })}\n`);
  }

  /** As in the browser, a failing seed is kept until it passes. */
  async function gradeOnEverySave(): Promise<void> {
    const failingSeeds = new Map<string, number | undefined>();
    for await (const file of watchFiles(files)) {
      const report = await gradeWithKeptSeed(
        (next) => grade(file, next, file),
        failingSeeds.get(file),
        () => options.seed ?? freshSeed(),
      );
      failingSeeds.set(file, report.verdict === "passed" ? undefined : report.seed);
      print(file, report);
      console.error("Watching for changes. Press Ctrl+C to stop.\n");
    }
  }

  async function gradeOnce(): Promise<void> {
    const results = Readable.from(files).map(
      async (file: string) => ({ file, report: await grade(file, seed) }),
      { concurrency: 2 * sandbox.size },
    ) as AsyncIterable<{ file: string; report: Report }>;
    for await (const { file, report } of results) {
      print(file, report);
      if (report.verdict !== "passed") process.exitCode = 1;
    }
  }

  try {
    await (options.watch ? gradeOnEverySave() : gradeOnce());
  } finally {
    sandbox.close();
  }
}
