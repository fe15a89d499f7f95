import { course } from "../build/package/checkout-course.ts";
import type { ExercisePayload } from "../course/exercise-payload.ts";
import { printableLine } from "../shared/terminal-text.ts";
import { plural } from "../shared/plural.ts";
import { addGrader } from "../course/private-graders/add-grader.ts";
import { compileGraders } from "../course/private-graders/compile-graders.ts";
import { findGraders } from "../course/private-graders/find-graders.ts";

/** The exercises by id, with the laws of any private graders in `folder`, tried on `seed`. */
export async function loadPayloads(
  ids: string[],
  folder: string | undefined,
  seed: number,
  notify: (notice: string) => void = console.error,
): Promise<Map<string, ExercisePayload>> {
  const payloads = new Map(
    await Promise.all(ids.map(async (id) => [id, await course.payload(id)] as const)),
  );
  if (folder === undefined) return payloads;

  const paths = [...findGraders(folder, course.exerciseIds())].filter(([id]) => payloads.has(id));
  if (paths.length === 0) {
    notify(
      printableLine(`${folder} has no grader for ${ids.join(", ")}: only the public laws count.`),
    );
    return payloads;
  }
  const graders = await compileGraders(paths);
  const sandbox = await course.openSandbox(1);
  try {
    for (const [id, payload] of payloads) {
      const grader = graders.find((each) => each.id === id);
      if (!grader) continue;
      const extended = await addGrader(payload, grader, course.rightAnswers(id), (source, suite) =>
        sandbox.grade({ source, suite, seed }),
      );
      payloads.set(id, extended);
      const count = extended.laws.length - payload.laws.length;
      notify(printableLine(`${id}: ${plural(count, "private law")} from ${grader.path}`));
    }
  } finally {
    sandbox.close();
  }
  return payloads;
}
