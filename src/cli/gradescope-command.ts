import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { Command } from "commander";
import { course } from "../build/package/checkout-course.ts";
import { defaultSeed } from "./class-files/run-record.ts";
import { buildZip } from "../build/gradescope/build-zip.ts";
import { sumMarks } from "../marking/score.ts";
import { gradersOption } from "./graders-option.ts";
import { loadPayloads } from "./load-payloads.ts";
import { seedOption } from "./options.ts";
import { readAssignmentFile } from "./read-assignment-file.ts";
import { printableLine } from "../shared/terminal-text.ts";
import { UsageError } from "../shared/usage-error.ts";

interface GradescopeOptions {
  out: string;
  graders?: string;
  seed?: number;
}

export const gradescopeCommand = new Command("gradescope")
  .description("write a Gradescope autograder for an assignment")
  .argument("<assignment>", "the assignment file")
  .option("--out <file>", "the zip to write", "autograder.zip")
  .addOption(gradersOption())
  .addOption(seedOption("the seed for every upload (default: the one that grade uses)"))
  .action(gradescope);

async function gradescope(path: string, options: GradescopeOptions): Promise<void> {
  const assignment = readAssignmentFile(path);
  const { out, graders, seed = defaultSeed(assignment, undefined) } = options;
  if (existsSync(out) && !isZipOrEmpty(out)) {
    throw new UsageError(
      `${out} exists and is not a zip, so it was left alone. Give --out a file name such as autograder.zip.`,
    );
  }
  const payloads = await loadPayloads(
    assignment.exercises.map(({ id }) => id),
    graders,
    seed,
  );
  writeWhole(out, buildZip({ assignment, seed }, payloads, await course.commandFiles()));
  const points = sumMarks(assignment.exercises.map((exercise) => exercise.points));
  console.log(
    printableLine(
      `Wrote ${out}, with seed ${seed}. In Gradescope, set the autograder's points to ${points}.`,
    ),
  );
}

function isZipOrEmpty(path: string): boolean {
  if (!statSync(path).isFile()) return false;
  const start = Buffer.alloc(2);
  const file = openSync(path, "r");
  try {
    return readSync(file, start) === 0 || start.toString() === "PK";
  } finally {
    closeSync(file);
  }
}

function writeWhole(path: string, bytes: Uint8Array): void {
  const part = `${path}.${process.pid}.part`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(part, bytes);
    renameSync(part, path);
  } catch (cause) {
    if (existsSync(part)) rmSync(part);
    throw new Error(`${path} could not be written: ${(cause as Error).message}`, { cause });
  }
}
