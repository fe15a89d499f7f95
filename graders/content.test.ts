// Proves every grader against its known answers, in the real sandbox.
// EXERCISES=a,b limits it to some exercises; SEEDS=20 tries more seeds.
import { afterAll, describe, expect, it } from "vitest";
import { buildPayload } from "../src/course/build-payload.ts";
import { openSandbox } from "../src/runner/node/open-sandbox.ts";
import { readRightAnswers, readWrongAnswers } from "../src/course/read-answers.ts";
import { exerciseIds, readExercise, readProjectFile } from "../src/course/read-exercises.ts";
import { formatReport } from "../src/runner/format-report.ts";
import { missingCollectionsImport } from "../src/runner/missing-import.ts";
import { PROGRAM_SUITE } from "../src/runner/program-suite.ts";
import { scramble } from "../src/laws/scramble.ts";

const ids = process.env.EXERCISES?.split(",") ?? exerciseIds();
const seeds = Array.from(
  { length: Number(process.env.SEEDS ?? 3) },
  (_, i) => scramble(i + 1) >>> 1,
);

const author = "the course";
const sandbox = await openSandbox();
afterAll(() => sandbox.close());

describe.each(await Promise.all(ids.map(buildPayload)))("$id", ({ id, starter, laws, suite }) => {
  const gradeOnEverySeed = (source) =>
    Promise.all(seeds.map((seed) => sandbox.grade({ source, suite, seed, author })));
  const right = readRightAnswers(id);
  const wrong = readWrongAnswers(id);

  /** Runs a counterexample after the answer, as a learner who pasted it would. */
  async function errorOnPasting(source, { setup = "", counterexample }) {
    const body = `${setup}\n${counterexample}`;
    const imports = missingCollectionsImport(body, source);
    const pasted = `${source}\n${imports}\nexport async function pasted() {\n${body}\n}`;
    const code = `require("vitest").it("runs", () => require("samekey:answer").pasted());`;
    const files = [{ group: "law", code }];
    const report = await sandbox.grade({
      source: pasted,
      suite: { ...PROGRAM_SUITE, isProgram: false, files },
      seed: 1,
      author,
    });
    return report.message ?? report.tests[0].message;
  }

  it("has a task, three hints, an explanation and enough known answers", () => {
    const tags = readProjectFile(`exercises/${id}/exercise.mdx`).match(/^<\w+>$/gm);
    const followUps = readExercise(id).interview ? ["<FollowUps>"] : [];
    expect(tags).toEqual(["<Task>", "<Hint>", "<Hint>", "<Hint>", ...followUps, "<Explanation>"]);
    expect(right.length, "the solution and other right answers").toBeGreaterThanOrEqual(3);
    expect(wrong.length, "wrong answers").toBeGreaterThanOrEqual(5);
  });

  it("has a grader whose first law is on the first screen", () => {
    const firstScreen = readProjectFile(`graders/${id}/grader.ts`).split("\n", 40).join("\n");
    expect(firstScreen).toMatch(/^it\(/m);
  });

  it("has a starter that compiles and fails, under the laws that the task lists", async () => {
    for (const report of await gradeOnEverySeed(starter)) {
      expect(report.verdict, formatReport("starter", report)).toBe("failed");
      const tested = report.tests.filter((test) => test.group === "law");
      expect(tested.map((test) => test.name)).toEqual(laws);
      expect(tested.map((test) => test.status)).toContain("failed");
      expect(report.tests.length, "examples").toBeGreaterThan(tested.length);
    }
  });

  it.concurrent.for(right)("accepts $path", async ({ path, source }) => {
    for (const report of await gradeOnEverySeed(source)) {
      expect(report.verdict, formatReport(path, report)).toBe("passed");
    }
  });

  it.concurrent.for(wrong)("rejects $path", async ({ path, source, law }) => {
    // The first seed gets the run that a learner would. The others need only the named law.
    const screened = { ...suite, screening: { onlyLaw: law } };
    const runs = seeds.map((seed, index) =>
      sandbox.grade({ source, suite: index === 0 ? suite : screened, seed, author }),
    );
    const failures = (await Promise.all(runs)).map((report) => {
      const text = formatReport(path, report);
      expect(report.verdict, text).toBe("failed");
      const failure = report.tests.find((test) => test.group === "law" && test.name === law);
      expect(failure?.status, `must fail "${law}"\n${text}`).toBe("failed");
      expect(failure.counterexample, `needs a counterexample\n${text}`).toBeTruthy();
      expect(failure.breaks, `must say what it breaks\n${text}`).toBeTruthy();
      return failure;
    });

    const [failure] = failures;
    const error = await errorOnPasting(source, failure);
    const expected = failure.counterexample.includes("// throws")
      ? /^(?!.*(Syntax|Reference))/
      : /^$/;
    expect(error ?? "", `cannot be pasted:\n${failure.counterexample}`).toMatch(expected);
  });
});
