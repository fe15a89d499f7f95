import { buildPayload } from "../../src/course/build-payload.ts";
import { readRightAnswers, readWrongAnswers } from "../../src/course/read-answers.ts";
import { LIMITS } from "../../src/runner/limits.ts";
import type { Verdict } from "../../src/runner/report/report.ts";
import { scramble } from "../../src/laws/scramble.ts";
import type { SandboxPool } from "../../src/runner/node/sandbox-pool.ts";
import type { Mutant } from "./mutants.ts";

const author = "the course";
/** Many mutants loop for ever. No solution comes near this share of the time limit. */
const MUTANT_MILLISECONDS = LIMITS.runMilliseconds / 5;

export function auditSeeds(count: number): number[] {
  return Array.from({ length: count }, (_, index) => scramble(1_000 + index) >>> 1);
}

export interface JudgedMutant extends Mutant {
  verdict: Verdict;
}

/** Grades mutants on two seeds. One that passes on either has survived. */
export async function judgeMutants(
  sandbox: SandboxPool,
  id: string,
  mutants: Mutant[],
): Promise<JudgedMutant[]> {
  const suite = { ...(await buildPayload(id)).suite, screening: {} };
  async function judge({ source }: Mutant): Promise<Verdict> {
    let verdict: Verdict = "failed";
    for (const seed of auditSeeds(2)) {
      const request = { source, suite, seed, author, milliseconds: MUTANT_MILLISECONDS };
      ({ verdict } = await sandbox.grade(request));
      if (verdict !== "failed") break;
    }
    return verdict;
  }
  return Promise.all(mutants.map(async (mutant) => ({ ...mutant, verdict: await judge(mutant) })));
}

export interface SeedResults {
  runs: number;
  /** One line for each answer that got a wrong verdict. */
  faults: string[];
}

/** Every right answer must pass on each seed, and every wrong one must fail the law that it names. */
export async function runOnSeeds(
  sandbox: SandboxPool,
  id: string,
  seeds: number[],
): Promise<SeedResults> {
  const payload = await buildPayload(id);
  const answers = [
    ...readRightAnswers(id).map((answer) => ({ ...answer, law: undefined, verdict: "passed" })),
    ...readWrongAnswers(id),
  ];
  const faults: string[] = [];
  for (const { path, source, law, verdict: expected } of answers) {
    const suite = { ...payload.suite, screening: { onlyLaw: law } };

    const reports = await Promise.all(
      seeds.map((seed) => sandbox.grade({ source, suite, seed, author })),
    );
    const slips = reports.filter(({ verdict }) => verdict !== expected);
    if (slips[0]) {
      const { verdict, seed } = slips[0];
      faults.push(
        `${path}: ${verdict} on seed ${seed} (wrong on ${slips.length} of ${seeds.length})`,
      );
    }
  }
  return { runs: answers.length * seeds.length, faults };
}
