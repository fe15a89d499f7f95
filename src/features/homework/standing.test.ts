import { expect, it } from "vitest";
import fixture from "./fixtures/storage-v1.json" with { type: "json" };
import type { RecordOf } from "./homework-store.ts";
import { standingOf } from "./standing.ts";

const run = Object.values(fixture).find(({ kind }) => kind === "run") as RecordOf<"run">;
const exercise = { starter: "export {};", revision: run.revision };

it.each([
  ["failing", 5, run.source, run],
  ["passed", 10, run.source, { ...run, verdict: "passed" as const }],
  ["stale", 5, "changed();", run],
  ["stale", 5, run.source, { ...run, revision: "older" }],
  ["unanswered", 0, `${exercise.starter} // later`, run],
  ["not-run", 0, run.source, undefined],
  ["not-run", 0, run.source, { ...run, source: exercise.starter }],
])("is %s with %d of 10 points", (status, mark, source, lastRun) => {
  expect(standingOf(source, exercise, 10, lastRun)).toEqual({ status, mark });
});
