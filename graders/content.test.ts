// Proves every grader against its known answers, in the real sandbox.
// EXERCISES=a,b limits it to some exercises; SEEDS=20 tries more seeds.
import { afterAll, describe, expect, it } from "vitest";
import { buildPayload } from "../src/course/build-payload.ts";
import { readRightAnswers, readWrongAnswers } from "../src/course/read-answers.ts";
import { exerciseIds, readExercise, readProjectFile } from "../src/course/read-exercises.ts";
import { scramble } from "../src/laws/scramble.ts";
import { formatReport, MAX_REPORT_LINES } from "../src/runner/report/format-report.ts";
import { leadingFailure } from "../src/runner/report/leading-failure.ts";
import { LIMITS } from "../src/runner/limits.ts";
import { openSandbox } from "../src/runner/node/open-sandbox.ts";
import { PROGRAM_SUITE } from "../src/runner/program-suite.ts";
import { runnableCode } from "../src/runner/report/runnable-code.ts";

const ids = process.env.EXERCISES?.split(",") ?? exerciseIds();
const seeds = Array.from(
  { length: Number(process.env.SEEDS ?? 3) },
  (_, i) => scramble(i + 1) >>> 1,
);

const author = "the course";
const sandbox = await openSandbox();
afterAll(() => sandbox.close());

/** For each wrong answer, what a learner would have been shown. */
const shown = [];

describe.each(await Promise.all(ids.map(buildPayload)))("$id", ({ id, starter, laws, suite }) => {
  const inspected = { ...suite, isInspection: true };
  /** The first seed gets an inspection, and the others `later`. */
  const gradeOnEverySeed = (source, later = suite) =>
    Promise.all(
      seeds.map((seed, index) =>
        sandbox.grade({ source, suite: index === 0 ? inspected : later, seed, author }),
      ),
    );
  const right = readRightAnswers(id);
  const wrong = readWrongAnswers(id);

  /** Runs what Copy gives after the answer, as a learner who pasted it would. */
  async function errorOnPasting(source, failure) {
    // A program ignores a rejection, which here would hide the very error that is looked for.
    const code = runnableCode(failure, source).replace(
      /\}\)\(\);$/,
      "})().catch((error) => setTimeout(() => { throw error; }));",
    );
    const report = await sandbox.grade({
      source: `${source}\n${code}`,
      suite: PROGRAM_SUITE,
      seed: 1,
      author,
    });
    return report.message ?? "";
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
    const reports = await gradeOnEverySeed(source);
    for (const report of reports) {
      expect(report.verdict, formatReport(path, report)).toBe("passed");
      const warns = /^\/\/ Warns: /m.test(source);
      expect(report.warnings !== undefined, "warns of an unhandled rejection").toBe(warns);
    }
    expect(reports[0].peak.steps, "a tenth of the steps").toBeLessThan(LIMITS.steps / 10);
    expect(reports[0].peak.depth, "a tenth of the depth").toBeLessThan(LIMITS.callDepth / 10);
  });

  it.concurrent.for(wrong)("rejects $path", async ({ path, source, law, causes, verdict }) => {
    // The other seeds need only the named law.
    const reports = await gradeOnEverySeed(source, { ...suite, screening: { onlyLaw: law } });
    const [failure] = reports.map((report) => {
      const text = formatReport(path, report);
      expect(report.verdict, text).toBe(verdict);
      const named = report.tests.find((test) => test.group === "law" && test.name === law);
      expect(named?.status, `must fail "${law}"\n${text}`).toBe("failed");
      expect(named.counterexample, `needs a counterexample\n${text}`).toBeTruthy();
      expect(named.breaks, `must say what it breaks\n${text}`).toBeTruthy();
      return named;
    });

    const [report] = reports;
    const slip = report.verdict === "failed" ? report.message : undefined;
    const given = [slip, ...report.tests.map(({ cause }) => cause)].filter(Boolean);
    const undeclared = given.filter((cause) => !causes.some((start) => cause.startsWith(start)));
    expect(undeclared, 'causes that no "// Cause:" line declares true').toEqual([]);

    const lines = formatReport(path, report, { hint: "A hint" }).split("\n").length;
    expect(lines).toBeLessThanOrEqual(MAX_REPORT_LINES);
    shown.push({ lines, hasCause: (slip ?? leadingFailure(report).cause) !== undefined });

    if (failure.ranAway) return;
    const expected = failure.counterexample.includes("// throws")
      ? /^(?!.*(Syntax|Reference|not imported))/
      : /^$/;
    expect(
      await errorOnPasting(source, failure),
      `cannot be pasted:\n${failure.counterexample}`,
    ).toMatch(expected);
  });
});

describe.skipIf(process.env.EXERCISES)("over all wrong answers", () => {
  it("the median report has at most 25 lines", () => {
    const lengths = shown.map(({ lines }) => lines).sort((a, b) => a - b);
    expect(lengths[lengths.length >> 1]).toBeLessThanOrEqual(25);
  });

  it("at least 60% are shown a cause", () => {
    expect(shown.filter(({ hasCause }) => hasCause).length / shown.length).toBeGreaterThanOrEqual(
      0.6,
    );
  });
});
