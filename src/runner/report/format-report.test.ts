import fc from "fast-check";
import { expect, it } from "vitest";
import { formatReport, MAX_REPORT_LINES } from "./format-report.ts";

const failed = (name, more) => ({
  name,
  group: "law",
  status: "failed",
  message: "Wrong.",
  ...more,
});
const report = {
  verdict: "failed",
  seed: 1,
  output: "every trial\n",
  tests: [
    { name: "Holds", group: "law", status: "passed" },
    failed("Long", { counterexample: "a();\nb();\nc();", setup: "class Key {}" }),
    failed("Short", { counterexample: "a(); // 1", setup: "class Key {}", output: "this trial\n" }),
  ],
};

it("shows the simplest failure, and names the others", () => {
  expect(formatReport("a.ts", report).split("\n")).toEqual([
    "a.ts: failed (seed 1)",
    "  ✗ Short",
    "      Wrong.",
    "        a(); // 1",
    "      It uses the tests' own Key.",
    "      Console output of this counterexample:",
    "        this trial",
    "  1 more test fails, perhaps for the same reason:",
    "  ✗ Long",
    "  ✓ 1 test passes.",
  ]);
});

it("shows everything on request, and each helper once", () => {
  const text = formatReport("a.ts", report, { inFull: true });
  for (const part of ["c();", "class Key {}", "every trial"])
    expect(text.split(part)).toHaveLength(2);
});

it("keeps the observed value of a very long line", () => {
  const counterexample = `f([${"1, ".repeat(500)}]); // 7, expected 8`;
  const text = formatReport("a.ts", { ...report, tests: [failed("Law", { counterexample })] });
  expect(text).toMatch(/^ +f\(\[1, .{100,300} … .*\]\); \/\/ 7, expected 8$/m);
});

it("fits any report in 45 lines, and keeps the step that failed", () => {
  const lines = (most) => fc.nat(most).map((count) => "line\n".repeat(count));
  const test = fc.record({
    name: fc.constant("Law"),
    group: fc.constantFrom("law", "example"),
    status: fc.constantFrom("passed", "failed", "not-run"),
    message: lines(20),
    counterexample: lines(150).map((text) => `${text}last();`),
    setup: fc.constant("class Key {}"),
    output: lines(100),
    breaks: fc.constant("It breaks."),
    cause: fc.constant("A cause."),
    location: fc.constant({ line: 1, column: 1 }),
  });
  const more = { message: "A slip.", location: { line: 2, column: 1 }, warnings: ["Careful."] };
  fc.assert(
    fc.property(fc.array(test, { maxLength: 60, size: "max" }), lines(600), (tests, output) => {
      const text = formatReport("a.ts", { ...report, ...more, tests, output }, { hint: "A hint." });
      expect(text.split("\n").length).toBeLessThanOrEqual(MAX_REPORT_LINES);
      expect(text.includes("last();")).toBe(tests.some(({ status }) => status === "failed"));
    }),
    { seed: 1 },
  );
});
