import { afterAll, beforeAll, expect, test } from "vitest";
import { buildPayload } from "../../src/course/build-payload.ts";
import { readRightAnswers, readWrongAnswers } from "../../src/course/read-answers.ts";
import { exerciseIds, readProjectFile } from "../../src/course/read-exercises.ts";
import { correct, edgeWithHash } from "../e2e/edge-answers.ts";
import { openCommandLine, openHarness } from "./hosts.ts";
import { launchChromium, launchFirefox } from "./launch.ts";
import { serveHarness } from "./serve-harness.ts";

const seed = Number(process.env.SEED || 1);
const hosts = {};
const solutionTimes = [];
let harness;

beforeAll(async () => {
  harness = await serveHarness();
  hosts["command line"] = await openCommandLine();
  hosts.Chromium = await openHarness(await launchChromium(), harness.url);
  hosts.Firefox = await openHarness(await launchFirefox(), harness.url);
});

afterAll(async () => {
  for (const [name, host] of Object.entries(hosts)) {
    const slowest = solutionTimes
      .filter((time) => time.name === name)
      .sort((a, b) => b.milliseconds - a.milliseconds)
      .slice(0, 3)
      .map(({ id, milliseconds }) => `${id} ${Math.round(milliseconds)} ms`);
    if (slowest.length > 0) console.log(`Slowest solutions, ${name}: ${slowest.join(", ")}`);
    await host.close();
  }
  await harness?.close();
});

/** SpiderMonkey gives every NaN the same bits, so this answer's fault cannot show there. */
const NAN_BITS = "graders/float-key/wrong/hashes-the-bits-of-nan.ts";
const wrongEverywhere = (id) => readWrongAnswers(id).filter(({ path }) => path !== NAN_BITS);

const statuses = ({ verdict, tests }) => [
  verdict,
  ...tests.map(({ name, status }) => `${status}: ${name}`),
];

test.each(exerciseIds())("%s is graded alike in all three hosts", async (id) => {
  const { suite, starter } = await buildPayload(id);
  const right = readRightAnswers(id);
  const wrong = wrongEverywhere(id);
  const answers = [
    { path: `exercises/${id}/starter.ts`, source: starter },
    ...right,
    wrong[(seed - 1) % wrong.length],
  ];

  for (const answer of answers) {
    let expected;
    for (const [name, host] of Object.entries(hosts)) {
      const start = performance.now();
      const report = await host.grade({ source: answer.source, suite, seed });
      if (answer.path.endsWith("/solution.ts")) {
        solutionTimes.push({ name, id, milliseconds: performance.now() - start });
      }
      const reason = report.message ?? report.tests.find((each) => each.message)?.message ?? "";
      const label = `${answer.path}, ${name}. ${reason}`;
      expect.soft(report.verdict === "passed", label).toBe(right.includes(answer));
      if (expected) expect.soft(statuses(report), label).toEqual(expected);
      else expected = statuses(report);
    }
  }
});

test.each(exerciseIds())("%s catches each wrong answer in Firefox, by its law", async (id) => {
  const { suite } = await buildPayload(id);
  for (const { path, source, law, verdict } of wrongEverywhere(id)) {
    const screened = { ...suite, screening: { onlyLaw: law } };
    const report = await hosts.Firefox.grade({ source, suite: screened, seed });
    expect.soft(statuses(report), path).toEqual([verdict, `failed: ${law}`]);
  }
});

test.each([
  ["an endless loop", edgeWithHash("while (this.source > 9) {} return 1;"), "timeout"],
  ["a loop that catches", edgeWithHash("for (;;) try { null.x; } catch {}"), "timeout"],
  ["a tail call without end", edgeWithHash("return this.hashCode();"), "failed"],
  ["recursion 2,000 deep", `const f = (n) => n && f(n - 1) + 1; f(2000);\n${correct}`, "passed"],
  ["a stray rejection", `Promise.reject(1);\n${correct}`, "passed"],
])("%s gets the same report in all three hosts", async (_, source, verdict) => {
  const { suite } = await buildPayload("edge-key");
  const reports = [];
  for (const host of Object.values(hosts)) {
    // Engines word an overflow in their own ways.
    const text = JSON.stringify(await host.grade({ source, suite, seed }));
    reports.push(JSON.parse(text.replace(/throws \w+Error: [\w ]+/g, "throws")));
  }
  expect(reports[0].verdict).toBe(verdict);
  for (const report of reports) expect(report).toEqual(reports[0]);
});

test("hashing the bits of a NaN passes in Firefox alone, as the docs say", async () => {
  const { suite } = await buildPayload("float-key");
  const verdicts = {};
  for (const [name, host] of Object.entries(hosts)) {
    verdicts[name] = (await host.grade({ source: readProjectFile(NAN_BITS), suite, seed })).verdict;
  }
  expect(verdicts).toEqual({ "command line": "failed", Chromium: "failed", Firefox: "passed" });
});
