import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ExerciseDetails } from "../src/course/exercise-schema.ts";
import type { LessonFile } from "../src/course/read-lessons.ts";
import { exerciseTemplate } from "./exercise-template.ts";

/** Writes a new exercise under `root` and embeds it in its lesson. Returns the paths written. */
export function scaffoldExercise(
  root: string,
  id: string,
  lesson: Pick<LessonFile, "path" | "slug">,
  kind: ExerciseDetails["kind"],
): string[] {
  if (!/^[a-z\d]+(-[a-z\d]+)*$/.test(id)) {
    throw new Error(`"${id}" cannot be an id. Use lower-case letters, digits and single hyphens.`);
  }
  const taken = [`exercises/${id}`, `graders/${id}`].find((path) => existsSync(join(root, path)));
  if (taken) throw new Error(`${taken} exists already. Nothing was written.`);

  const text = readFileSync(join(root, lesson.path), "utf8");
  const tag = `<Exercise id="${id}" />\n`;
  const files = {
    ...exerciseTemplate(id, lesson.slug, kind),
    [lesson.path]: text.includes("<Recap>")
      ? text.replace("<Recap>", `${tag}\n<Recap>`)
      : `${text}\n${tag}`,
  };
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), contents);
  }
  return Object.keys(files);
}
