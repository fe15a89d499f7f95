import type { Suite } from "../runner/report/report.ts";

/** All that is needed to set and grade an exercise: the body of `/exercises/<id>/exercise.json`. */
export interface ExercisePayload {
  id: string;
  title: string;
  starter: string;
  laws: string[];
  /** Changes when the tests do. */
  revision: string;
  suite: Suite;
}
