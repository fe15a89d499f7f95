import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readWrongAnswers } from "../src/course/read-answers.ts";
import { exerciseIds, readProjectFile } from "../src/course/read-exercises.ts";
import type { Verdict } from "../src/runner/report/report.ts";
import { median } from "./measure.ts";
import { passesVitest, writeVitestProject } from "./vitest-baseline.ts";
import { type Driver, withWorkbench } from "./workbench-driver.ts";

const ids = process.env.EXERCISES?.split(",") ?? exerciseIds();
const READING_MS = 10_000;
/** Only some exercises get the ten seconds, and a first run that counts. */
const READ_EVERY = Number(process.env.READ_EVERY ?? 8);
const WARM_RUNS = 5;
/** A learner pauses before pressing Run, and the editor checks the types meanwhile. */
const PAUSE_MS = 300;

interface Row {
  id: string;
  verdict: Verdict;
  first?: number;
  warm: number;
  vitest: number;
}

async function timeVitest(id: string, source: string, verdict: Verdict): Promise<number> {
  const folder = fs.mkdtempSync(join(tmpdir(), "samekey-bench-"));
  try {
    writeVitestProject(folder, id, source);
    const start = performance.now();
    if ((await passesVitest(folder)) !== (verdict === "passed")) {
      throw new Error(`Vitest disagrees that an answer to ${id} has ${verdict}.`);
    }
    return performance.now() - start;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Each run gets different code, so that nothing compiled for one can serve the next. */
async function timeEdits(driver: Driver, source: string, verdict: Verdict): Promise<number> {
  const runs: number[] = [];
  while (runs.length < WARM_RUNS) {
    await driver.paste(`${source}\nexport const edit${runs.length} = true;\n`);
    await sleep(PAUSE_MS);
    runs.push(await driver.timeRun(verdict));
  }
  return median(runs);
}

const rows: Row[] = [];

await withWorkbench(async (driver) => {
  for (const [index, id] of ids.entries()) {
    const solution = readProjectFile(`exercises/${id}/solution.ts`);
    const wrong = readWrongAnswers(id).find(({ verdict }) => verdict === "failed")!.source;
    await driver.open(id, solution);
    const isRead = index % READ_EVERY === 0;
    await sleep(isRead ? READING_MS : 1_500);
    const firstRun = await driver.timeRun();
    for (const [source, verdict] of [
      [solution, "passed"],
      [wrong, "failed"],
    ] as const) {
      const warm = await timeEdits(driver, source, verdict);
      const vitest = await timeVitest(id, source, verdict);
      const first = isRead && verdict === "passed" ? firstRun : undefined;
      rows.push({ id, verdict, first, warm, vitest });
      if (process.env.VERBOSE) console.log(id, verdict, ...[warm, vitest].map(Math.round));
    }
  }
});

const speed = ({ vitest, warm }: Row): number => vitest / warm;
const groups = { ...Object.groupBy(rows, ({ verdict }) => verdict), all: rows };
for (const [name, group] of Object.entries(groups)) {
  const medianOf = (value: (row: Row) => number): number => median(group.map(value));
  const worst = group.reduce((a, b) => (speed(b) < speed(a) ? b : a));
  console.log(
    `${name}: Run to verdict ${medianOf((row) => row.warm).toFixed(0)} ms, ` +
      `vitest run ${medianOf((row) => row.vitest).toFixed(0)} ms, ` +
      `median ${medianOf(speed).toFixed(1)}x, worst ${speed(worst).toFixed(1)}x (${worst.id})`,
  );
}
const firstOverWarm = median(rows.flatMap(({ first, warm }) => (first ? [first / warm] : [])));
console.log(`First Run over a warm one: ${firstOverWarm.toFixed(2)}x`);
