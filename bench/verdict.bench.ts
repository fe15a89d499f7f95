import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { exerciseIds, readProjectFile } from "../src/course/read-exercises.ts";
import { LIMITS } from "../src/runner/limits.ts";
import { median } from "./measure.ts";
import { passesVitest, writeVitestProject } from "./vitest-baseline.ts";
import { withWorkbench } from "./workbench-driver.ts";

const ids = process.env.EXERCISES?.split(",") ?? exerciseIds();
const READING_MS = 10_000;
/** Only some exercises get the ten seconds, and a first run that counts. */
const READ_EVERY = Number(process.env.READ_EVERY ?? 8);
const WARM_RUNS = 5;

async function timeVitest(id: string, source: string): Promise<number> {
  const folder = fs.mkdtempSync(join(tmpdir(), "samekey-bench-"));
  try {
    writeVitestProject(folder, id, source);
    const start = performance.now();
    if (!(await passesVitest(folder))) throw new Error(`Vitest rejected the solution of ${id}.`);
    return performance.now() - start;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const rows: { id: string; first?: number; warm: number; slowest: number; vitest: number }[] = [];

await withWorkbench(async ({ open, timeRun }) => {
  for (const [index, id] of ids.entries()) {
    const solution = readProjectFile(`exercises/${id}/solution.ts`);
    await open(id, solution);
    const isRead = index % READ_EVERY === 0;
    await sleep(isRead ? READING_MS : 1_500);
    const first = await timeRun();
    const runs: number[] = [];
    while (runs.length < WARM_RUNS) runs.push(await timeRun());
    const vitest = await timeVitest(id, solution);
    const row = { id, first: isRead ? first : undefined, warm: median(runs), vitest };
    rows.push({ ...row, slowest: Math.max(...runs, row.first ?? 0) });
    if (process.env.VERBOSE) console.log(id, ...[first, ...runs, vitest].map(Math.round));
  }
});

const medianOf = (value: (row: (typeof rows)[number]) => number | undefined): number =>
  median(rows.flatMap((row) => value(row) ?? []));
const slowest = rows.reduce((a, b) => (b.slowest > a.slowest ? b : a));
const share = (100 * slowest.slowest) / LIMITS.runMilliseconds;

console.log(`Medians over ${rows.length} exercises:
  warm Run to verdict  ${medianOf((row) => row.warm).toFixed(0)} ms
  vitest run           ${medianOf((row) => row.vitest).toFixed(0)} ms
  speed against Vitest ${medianOf((row) => row.vitest / row.warm).toFixed(1)}x
  first Run over warm  ${medianOf((row) => row.first && row.first / row.warm).toFixed(2)}x
Slowest run: ${slowest.id}, ${slowest.slowest.toFixed(0)} ms, ${share.toFixed(0)}% of the time limit`);
