import { Command, InvalidArgumentError } from "commander";
import { openSandbox } from "../../src/runner/node/open-sandbox.ts";
import { exerciseIds, readProjectFile } from "../../src/course/read-exercises.ts";
import { auditSeeds, judgeMutants, runOnSeeds } from "./auditor.ts";
import { mutantsOf } from "./mutants.ts";
import { readSurvivors, survivorsPath } from "./survivors.ts";

const REQUIRED_SHARE = 0.98;

const command = new Command("npm run audit:graders --")
  .description("try every grader on mutants of its solution, and on its known answers")
  .argument("[id...]", "only these exercises")
  .option("--seeds <count>", "seeds for each known answer; 0 skips them", parseCount, 100)
  .option("--no-mutants", "skip the mutants")
  .parse();
const options = command.opts<{ seeds: number; mutants: boolean }>();
const ids = command.args.length > 0 ? command.args : exerciseIds();
const unknown = ids.find((id) => !exerciseIds().includes(id));
if (unknown !== undefined) command.error(`There is no exercise "${unknown}".`);

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

const totals = { mutants: 0, invalid: 0, caught: 0, timedOut: 0, allowed: 0, missed: 0, runs: 0 };
let problems = 0;

function reportProblem(text: string): void {
  problems++;
  console.log(`  PROBLEM ${text}`);
}

async function auditMutants(id: string): Promise<void> {
  const mutants = await mutantsOf(readProjectFile(`exercises/${id}/solution.ts`));
  const listed = new Map(readSurvivors(id).map((survivor) => [survivor.mutant, survivor]));
  totals.mutants += mutants.length;
  for (const { label, verdict } of await judgeMutants(sandbox, id, mutants)) {
    if (verdict === "compile-error") totals.invalid++;
    else if (verdict !== "passed") totals.caught++;
    if (verdict === "timeout") totals.timedOut++;
    if (verdict !== "passed") continue;

    const survivor = listed.get(label);
    listed.delete(label);
    totals[survivor && "allowed" in survivor ? "allowed" : "missed"]++;
    if (!survivor) reportProblem(`unexplained survivor: ${JSON.stringify(label)}`);
    else if ("allowed" in survivor) console.log(`  allowed ${label}: ${survivor.allowed}`);
    else console.log(`  MISSED ${label}: ${survivor.missed}`);
  }
  for (const label of listed.keys()) {
    reportProblem(`${survivorsPath(id)} lists what does not survive: ${label}`);
  }
}

const sandbox = await openSandbox();
try {
  for (const id of ids) {
    console.log(id);
    if (options.mutants) await auditMutants(id);
    const { runs, faults } = await runOnSeeds(sandbox, id, auditSeeds(options.seeds));
    totals.runs += runs;
    faults.forEach(reportProblem);
  }
} finally {
  sandbox.close();
}

const { mutants, invalid, caught, timedOut, allowed, missed, runs } = totals;
const share = caught / (caught + missed);
if (options.mutants) {
  console.log(`\n${mutants} mutants: ${invalid} do not compile, and ${allowed} are right answers.`);
  console.log(
    `Of the rest, ${caught} were caught (${timedOut} by time) and ${missed} missed: ${(100 * share).toFixed(2)}%.`,
  );
}
console.log(`${runs} runs of known answers, on ${options.seeds} seeds. ${problems} problems.`);
if (problems > 0 || share < REQUIRED_SHARE) process.exitCode = 1;
