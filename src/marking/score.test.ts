import { expect, it } from "vitest";
import type { Report, TestResult, Verdict } from "../runner/report/report.ts";
import { isUntouched, scoreAnswer, sumMarks } from "./score.ts";

const STARTER = 'export function f(a) {\n  // Yours.\n  return "a b" + a;\n}\n';

it.each([
  ["", true],
  [" /* later */\r\n// soon", true],
  ['\uFEFFexport function f( a ){\r\nreturn "a b"+a; /* hm */ }', true],
  [STARTER.replace('"a b"', '"ab"'), false],
  [STARTER.replace("// Yours.", "a++;"), false],
  [STARTER.replace("}", ""), false],
  [`${STARTER}f(1);`, false],
])("isUntouched(%j) is %s", (source, expected) => {
  expect(isUntouched(source, STARTER)).toBe(expected);
});

function report(verdict: Verdict, passed: number, failed: number): Report {
  const tests = Array.from({ length: passed + failed }, (_, i): TestResult => {
    return { name: `law ${i}`, group: "law", status: i < passed ? "passed" : "failed" };
  });
  return { verdict, seed: 1, output: "", tests };
}

it.each<[Verdict, number, number, number, number]>([
  ["passed", 3, 0, 2.505, 2.505],
  ["failed", 2, 1, 10, 6.66],
  ["failed", 29, 71, 1, 0.29],
  ["failed", 3, 0, 10, 9.99],
  ["failed", 3, 0, 1.1, 1.09],
  ["failed", 3, 0, 0, 0],
  ["timeout", 2, 1, 10, 0],
  ["crashed", 2, 1, 10, 0],
])("%s with %i laws passed and %i failed, out of %f, earns %f", (verdict, a, b, points, score) => {
  expect(scoreAnswer(report(verdict, a, b), points)).toBe(score);
});

it("adds marks without binary noise", () => {
  expect(sumMarks([0.1, 0.2])).toBe(0.3);
});
