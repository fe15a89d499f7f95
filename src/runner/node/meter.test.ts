// The meter and the console as an answer meets them, in the real sandbox.
import { afterAll, describe, expect, it } from "vitest";
import { buildPayload } from "../../course/build-payload.ts";
import { readProjectFile } from "../../course/read-exercises.ts";
import { leadingFailure } from "../report/leading-failure.ts";
import { openSandbox } from "./open-sandbox.ts";

const sandbox = await openSandbox(1);
afterAll(() => sandbox.close());

const { suite } = await buildPayload("edge-key");
const solution = readProjectFile("exercises/edge-key/solution.ts");
const grade = (source, tests = suite) =>
  sandbox.grade({ source, suite: tests, seed: 7, author: "a" });
/** Puts statements from line 2 on, at the start of hashCode. */
const inHashCode = (statements, answer = solution) =>
  `function hook(edge): void {\n${statements}\n}\n${answer.replace("hashCode(): number {", "$& hook(this);")}`;
/** Grades against one law, whose body sees `answer` and `laws`. */
function gradeWithLaw(source, body) {
  const code = `const laws = require("samekey/laws"), answer = require("samekey:answer");
    require("vitest").it("law", async () => { ${body} });`;
  return grade(source, { exports: [], imports: [], files: [{ group: "law", code }] });
}

describe("an endless loop", () => {
  it("fails its trial with the input and the line, and the other laws still run", async () => {
    const report = await grade(
      inHashCode("console.log(edge.source);\nwhile (edge.source === 3) {}"),
    );
    expect(report).toMatchObject({ verdict: "timeout", location: { line: 3 } });
    expect(leadingFailure(report)).toMatchObject({
      counterexample: expect.stringMatching(/new Edge\(3, .*hashCode\(\); +\/\/ never returned$/s),
      location: { line: 3 },
      output: expect.stringMatching(/3\n$/),
    });
    const statuses = Object.fromEntries(report.tests.map(({ name, status }) => [name, status]));
    expect(statuses["An edge is equal to nothing but an Edge"]).toBe("passed");
    expect(Object.values(statuses)).not.toContain("not-run");
  });

  it.each([
    ["an outer loop", "for (;;) {\nfor (let i = 0; i < 999; i++);\n}", 2],
    ["an inner loop", "for (let i = 0; i < 9; i++) {\nfor (;;);\n}", 3],
    [
      "a loop that calls a helper",
      "const f = () => {\nfor (let i = 0; i < 99; i++); };\nfor (;;) f();",
      4,
    ],
    ["a loop whose error is caught", "try {\nfor (;;);\n} catch {}", 3],
    ["a loop that collects", "const all = [];\nfor (;;) all.push({ edge });", 3],
    ["a loop that prints", "\nfor (;;) console.log(edge);", 3],
  ])("is found in %s", async (_, statements, line) => {
    const report = await grade(inHashCode(statements));
    expect(report).toMatchObject({ verdict: "timeout", location: { line } });
    expect(report.tests.at(-1).status).toBe("failed");
  });

  it.each([
    ["at the top level", "\nfor (;;);"],
    ["at the top level, caught", "\ntry { for (;;); } catch {}"],
    ["left behind in a promise", "\n(async () => { for (;;) await 0; })();"],
  ])("is found %s", async (_, statements) => {
    const report = await grade(`${statements}\n${solution}`);
    expect(report).toMatchObject({ verdict: "timeout", location: { line: 2 } });
  });

  it("is found in a chain of promises", async () => {
    const source = "\nexport const again = () => Promise.resolve().then(again);";
    const report = await gradeWithLaw(source, "await answer.again();");
    expect(report).toMatchObject({ verdict: "timeout", location: { line: 2 } });
  });

  it("counts although the test itself catches the error", async () => {
    const body = "try { answer.f(); } catch {} laws.probe(() => 1);";
    expect((await gradeWithLaw("export function f() { for (;;); }", body)).verdict).toBe("timeout");
  });

  it("does not count in a probe, which is no part of the verdict", async () => {
    const source = "export function f() { for (;;); } export const g = () => 1;";
    expect((await gradeWithLaw(source, "laws.probe(answer.f); answer.g();")).verdict).toBe(
      "passed",
    );
  });
});

it("fails endless recursion, at the function that recurs", async () => {
  const report = await grade(
    inHashCode("const leaf = () => 1;\nconst dive = () => leaf() + dive();\ndive();"),
  );
  expect(report.verdict).toBe("failed");
  expect(leadingFailure(report)).toMatchObject({
    message: expect.stringContaining("stack overflowed"),
    counterexample: expect.stringContaining("new Edge(0, 0, 0)"),
    location: { line: 3 },
  });
});

it.each([
  ["a set", "return new Set(list).size;", "passed"],
  [
    "sorting",
    "return list.toSorted((a, b) => a - b).filter((x, i, all) => x !== all[i - 1]).length;",
    "passed",
  ],
  [
    "nested loops",
    "let n = 0; for (const a of list) for (const b of list) n += Number(a === b); return n;",
    "failed",
  ],
  ["indexOf", "return list.filter((x, i) => list.indexOf(x) === i).length;", "failed"],
  ["spreading", "return list.reduce((all, x) => [...all, x], []).length;", "failed"],
  ["a cube", "for (const a of list) for (const b of list) for (const c of list);", "failed"],
  ["an endless loop", "for (;;);", "timeout"],
])("checkGrowth judges counting by %s", async (_, body, verdict) => {
  const law = `laws.checkGrowth((size) => {
    const list = Array.from({ length: size }, (_, i) => laws.scramble(i));
    return () => answer.count(list);
  });`;
  expect((await gradeWithLaw(`export function count(list) { ${body} }`, law)).verdict).toBe(
    verdict,
  );
});

it("keeps the output of the counterexample, even after a flood", async () => {
  const wrong = readProjectFile("graders/edge-key/wrong/weight-in-hash.ts");
  const report = await grade(inHashCode('console.log(edge.weight, "x".repeat(400));', wrong));
  expect(report.output).toContain("Output cut");
  expect(leadingFailure(report).output.replaceAll("x", "")).toBe("0 \n1 \n");
});

it("gives one cause, although several laws have one", async () => {
  const source = solution.replace("hashCode(): number {", "$& return this.weight + 0.5;");
  const causes = ({ tests }) => tests.filter(({ cause }) => cause).length;
  expect(causes(await grade(source, { ...suite, isInspection: true }))).toBeGreaterThan(1);
  expect(causes(await grade(source))).toBe(1);
});

it.each([
  "[...[1]].sortt();",
  "[1].slice().sortt();",
  "edge.source.slice();",
  "edge.gone.slice();",
])("keeps the meter out of the message for `%s`, and finds its line", async (statement) => {
  const report = await grade(inHashCode(`[1].slice(); ${statement}`));
  expect(JSON.stringify(report)).not.toContain("meter");
  expect(leadingFailure(report).location.line).toBe(2);
});
