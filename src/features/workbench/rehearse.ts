import type { ExercisePayload } from "../../course/exercise-payload.ts";
import { gradeInBrowser } from "../../runner/browser/index.ts";

/** Leaves the processor to the editor while that starts. */
const PAUSE_MS = 2_000;
const SEEDS = [1, 2, 3, 4];

/**
 * Grades the starter, unseen, while the learner reads, so that their first run finds the engine
 * warm. It is never the learner's code, and stops as soon as they run something.
 */
export async function rehearse(
  { starter, suite }: ExercisePayload,
  isStillIdle: () => boolean,
): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  for (const seed of SEEDS) {
    if (!isStillIdle()) return;
    // The learner's own run will report a sandbox that cannot start.
    await gradeInBrowser({ source: starter, suite, seed }).catch(() => {});
  }
}
