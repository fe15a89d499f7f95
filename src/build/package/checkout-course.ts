import { join } from "node:path";
import { buildPayload } from "../../course/build-payload.ts";
import type { Course, Handout } from "../../course/course.ts";
import { openSandbox } from "../../runner/node/open-sandbox.ts";
import { PROJECT_ROOT } from "../../shared/node/project-root.ts";
import { readRightAnswers } from "../../course/read-answers.ts";
import { exerciseIds, readProjectFile } from "../../course/read-exercises.ts";
import { readExercisesInOrder } from "../../course/read-lessons.ts";

function handout(id: string): Handout {
  const text = readProjectFile(`exercises/${id}/exercise.mdx`);
  const parts = (tag: string): string[] =>
    (text.match(new RegExp(`(?<=^<${tag}>$).*?(?=^</${tag}>$)`, "gms")) ?? []).map((part) =>
      part.trim(),
    );
  return {
    task: parts("Task").join("\n\n"),
    hints: parts("Hint"),
    examples: readProjectFile(`exercises/${id}/examples.test.ts`),
  };
}

/** The course as this checkout's sources have it. The package swaps this module for `packed-course`. */
export const course: Course = {
  exerciseIds,
  exercises: readExercisesInOrder,
  payload: buildPayload,
  handout,
  rightAnswers: readRightAnswers,
  openSandbox,
  async writeSite(directory, base) {
    const { buildSite } = await import("../site/build-site.ts");
    buildSite({ root: PROJECT_ROOT, directory, base });
  },
  async siteToServe(base) {
    const { buildOptionsFrom } = await import("../site/build-options.ts");
    const { buildSiteIfStale } = await import("../site/build-site.ts");
    const options = { ...buildOptionsFrom(process.env), base };
    return { directory: options.directory, fill: () => buildSiteIfStale(options) };
  },
  collectionsTypes: join(PROJECT_ROOT, "src/collections/index.ts"),
  async commandFiles() {
    const { bundleCommand } = await import("./bundle-command.ts");
    return bundleCommand(course);
  },
};
