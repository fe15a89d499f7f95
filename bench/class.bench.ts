import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { PROJECT_ROOT } from "../src/shared/node/project-root.ts";
import { readRightAnswers, readWrongAnswers } from "../src/course/read-answers.ts";
import { exerciseIds } from "../src/course/read-exercises.ts";
import { treeMegabytes } from "./tree-megabytes.ts";
import { passesVitest, writeVitestProject } from "./vitest-baseline.ts";

const SIZES = (process.env.CLASS_SIZES ?? "300,3000").split(",").map(Number);
const VITEST_RUNS = Number(process.env.VITEST_RUNS ?? 20);
const EXERCISE_COUNT = 10;
const SAMPLE_EVERY_MS = 250;

if (![...SIZES, VITEST_RUNS].every((size) => Number.isInteger(size) && size > 0)) {
  throw new Error("CLASS_SIZES and VITEST_RUNS take positive whole numbers.");
}

// Spread evenly over the course, so that they are not chosen for their speed.
const allIds = exerciseIds().toSorted();
const exercises = Array.from({ length: EXERCISE_COUNT }, (_, i) => {
  const id = allIds[Math.floor((i * allIds.length) / EXERCISE_COUNT)] ?? "";
  return { id, right: readRightAnswers(id), wrong: readWrongAnswers(id) };
});
type Exercise = (typeof exercises)[number];

/** One answer in three is wrong. No two are alike, even when compiled. */
function answerOf(student: number, exercise: Exercise): { source: string; isRight: boolean } {
  const turn = student + exercises.indexOf(exercise);
  const isRight = turn % 3 !== 0;
  const known = isRight ? exercise.right : exercise.wrong;
  const { source = "" } = known[Math.floor(turn / 3) % known.length] ?? {};
  return { source: `${source}\nexport const student${student} = ${student};\n`, isRight };
}

function writeClass(folder: string, size: number): void {
  const points = exercises.map(({ id }) => ({ id, points: 10 }));
  const assignment = { format: "samekey-assignment", version: 1, id: "bench", title: "Bench" };
  fs.writeFileSync(join(folder, "hw.json"), JSON.stringify({ ...assignment, exercises: points }));
  const files = Array.from({ length: size }, (_, n) => {
    const answers = Object.fromEntries(
      exercises.map((each) => [each.id, answerOf(n, each).source]),
    );
    const student = { id: String(n), name: `Student ${n}` };
    const file = {
      format: "samekey-submission",
      version: 1,
      assignment: "bench",
      student,
      answers,
    };
    return [`student_${n + 1}_${n + 100}_answers.json`, Buffer.from(JSON.stringify(file))] as const;
  });
  fs.writeFileSync(join(folder, "class.zip"), zipSync(Object.fromEntries(files)));
}

async function timeClass(folder: string, size: number): Promise<{ seconds: number; peak: number }> {
  writeClass(folder, size);
  const command = [join(PROJECT_ROOT, "bin/samekey.js"), "grade", "hw.json", "class.zip"];
  const start = performance.now();
  const child = spawn(process.execPath, [...command, "--out", "out", "--seed", "1"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
  });
  let peak = 0;
  const sampler = setInterval(() => {
    void treeMegabytes(child.pid ?? -1).then((now) => (peak = Math.max(peak, now)));
  }, SAMPLE_EVERY_MS);
  await once(child, "exit");
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampler);
  if (child.exitCode !== 0) throw new Error(`samekey grade ended with status ${child.exitCode}.`);

  const csv = fs.readFileSync(join(folder, "out/grades.csv"));
  const rows = parse<Record<string, string>>(csv, { columns: true, bom: true });
  const isMarkedRightly = (row: Record<string, string>): boolean =>
    exercises.every(
      (each) => (row[each.id] === "10") === answerOf(Number(row.student_id), each).isRight,
    );
  if (rows.filter(isMarkedRightly).length !== size) throw new Error("Some marks are wrong.");
  return { seconds, peak };
}

/** Answers a second, with as many `vitest run` at once as there are cores. */
async function timeVitest(folder: string): Promise<number> {
  const runs = Array.from({ length: VITEST_RUNS }, (_, n) => {
    const exercise = exercises[n % exercises.length] as Exercise;
    const { source, isRight } = answerOf(n, exercise);
    const cwd = join(folder, `vitest-${n}`);
    writeVitestProject(cwd, exercise.id, source);
    return { cwd, id: exercise.id, isRight };
  });
  const start = performance.now();
  await Readable.from(runs).forEach(
    async ({ cwd, id, isRight }: (typeof runs)[number]) => {
      if ((await passesVitest(cwd)) !== isRight)
        throw new Error(`Vitest misjudged an answer to ${id}.`);
    },
    { concurrency: availableParallelism() },
  );
  return VITEST_RUNS / ((performance.now() - start) / 1000);
}

const folder = fs.mkdtempSync(join(tmpdir(), "samekey-bench-"));
try {
  console.log(`Exercises: ${exercises.map(({ id }) => id).join(", ")}`);
  const baseline = await timeVitest(folder);
  console.log(`vitest run: ${baseline.toFixed(2)} answers/s over ${VITEST_RUNS} answers`);
  for (const size of SIZES) {
    const { seconds, peak } = await timeClass(folder, size);
    const rate = (size * exercises.length) / seconds;
    console.log(
      `${size} students: ${seconds.toFixed(1)} s, ${rate.toFixed(2)} answers/s, ` +
        `${(rate / baseline).toFixed(1)}x Vitest, peak ${peak.toFixed(0)} MB`,
    );
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
