import { hasPassed } from "./assess-mock.ts";
import type { Asked, Mock, MockRun, Rating } from "./mock-record.ts";
import type { BugLanguage } from "./cards/questions.ts";

export const KIND_NAMES: Record<Asked["kind"], string> = {
  concept: "Concept",
  bug: "Spot the bug",
  coding: "Coding",
};

export const LANGUAGE_NAMES: Record<BugLanguage, string> = {
  typescript: "TypeScript",
  java: "Java",
};

export const RATING_NAMES: Record<Rating, string> = {
  missed: "Missed it",
  partly: "Partly right",
  good: "Got it",
};

export const VERDICT_NAMES: Record<MockRun["verdict"], string> = {
  passed: "Passed",
  failed: "Failed",
  "compile-error": "Did not compile",
  timeout: "Timed out",
  crashed: "Crashed",
  refused: "Refused",
};

export function describeOutcome(asked: Asked): string {
  switch (asked.kind) {
    case "concept":
      return asked.rating ? RATING_NAMES[asked.rating.value] : "Not rated yet";
    case "bug":
      if (!asked.pick) return "No line chosen";
      return asked.pick.right ? "Right line" : "Wrong line";
    case "coding":
      if (hasPassed(asked)) return "Passed";
      return asked.runs.length > 0 ? "Not passed" : "Not run";
  }
}

/** "1 of 2 problems passed, bug found" */
export function summariseMock({ questions }: Mock): string {
  const problems = questions.filter(({ kind }) => kind === "coding");
  const noun = problems.length === 1 ? "problem" : "problems";
  const bug = questions.some(({ pick }) => pick?.right) ? "bug found" : "bug not found";
  return `${problems.filter(hasPassed).length} of ${problems.length} ${noun} passed, ${bug}`;
}

export function formatStart({ startedAt }: Mock): string {
  return new Date(startedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}
