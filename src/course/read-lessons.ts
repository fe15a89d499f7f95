import { globSync } from "node:fs";
import { basename } from "node:path";
import { embeddedIds } from "./embedded-ids.ts";
import type { Exercise } from "./exercise-schema.ts";
import { lessonSchema } from "./lesson-schema.ts";
import { PROJECT_ROOT } from "../shared/node/project-root.ts";
import { exerciseIds, readExercise, readFrontMatter, readProjectFile } from "./read-exercises.ts";

export interface LessonFile {
  path: string;
  slug: string;
  number: number;
  /** The exercises that it embeds, in order. */
  exerciseIds: string[];
}

export function readLessons(): LessonFile[] {
  return globSync("content/lessons/*/*.mdx", { cwd: PROJECT_ROOT })
    .map((path) => ({
      path,
      slug: basename(path, ".mdx"),
      number: readFrontMatter(path, lessonSchema).number,
      exerciseIds: embeddedIds(readProjectFile(path), "Exercise"),
    }))
    .sort((a, b) => a.number - b.number);
}

/** Every exercise, those that lessons embed first and in their order. */
export function readExercisesInOrder(): Exercise[] {
  const embedded = readLessons().flatMap((lesson) => lesson.exerciseIds);
  return [...new Set([...embedded, ...exerciseIds()])].map(readExercise);
}
