import type { ExercisePayload } from "../../course/exercise-payload.ts";
import type { RecordOf } from "./homework-store.ts";
import { isUntouched, scoreAnswer } from "../../marking/score.ts";

export interface Standing {
  /** "stale": the code or the tests have changed since the last run. */
  status: "unanswered" | "not-run" | "stale" | "failing" | "passed";
  /** What the last run earned. */
  mark: number;
}

export function standingOf(
  source: string,
  exercise: Pick<ExercisePayload, "starter" | "revision">,
  points: number,
  run: RecordOf<"run"> | undefined,
): Standing {
  if (isUntouched(source, exercise.starter)) return { status: "unanswered", mark: 0 };
  if (!run || isUntouched(run.source, exercise.starter)) return { status: "not-run", mark: 0 };
  const mark = scoreAnswer({ verdict: run.verdict, tests: run.tests, seed: 0, output: "" }, points);
  if (run.source !== source || run.revision !== exercise.revision) return { status: "stale", mark };
  return { status: run.verdict === "passed" ? "passed" : "failing", mark };
}
