import { existsSync, globSync } from "node:fs";
import { join } from "node:path";
import type { Exercise } from "./exercise-schema.ts";
import { PROJECT_ROOT } from "../shared/node/project-root.ts";
import { exerciseIds, readExercise } from "./read-exercises.ts";
import { type LessonFile, readLessons } from "./read-lessons.ts";

export interface CourseFiles {
  lessons: LessonFile[];
  /** The folders under `exercises/` and `graders/`. */
  exerciseIds: string[];
  graderIds: string[];
  exists(path: string): boolean;
  detailsOf(id: string): Pick<Exercise, "lesson" | "interview">;
}

function requiredFiles(id: string): string[] {
  const visible = ["exercise.mdx", "starter.ts", "examples.test.ts", "solution.ts"];
  return [...visible.map((name) => `exercises/${id}/${name}`), `graders/${id}/grader.ts`];
}

/** An author's mistakes in how lessons, exercises and graders fit together, each with its file. */
export function findCourseProblems(course: CourseFiles = filesOnDisk()): string[] {
  const isExercise = (id: string): boolean => course.exerciseIds.includes(id);
  return [
    ...course.exerciseIds.flatMap((id) => problemsWithExercise(id, course)),
    ...course.graderIds
      .filter((id) => !isExercise(id))
      .map((id) => `graders/${id}/grader.ts has no exercise. Add exercises/${id}/, or delete it.`),
    ...course.lessons.flatMap(({ path, exerciseIds: embedded }) =>
      embedded
        .filter((id) => !isExercise(id))
        .map((id) => `${path} embeds "${id}", but there is no exercises/${id}/.`),
    ),
  ];
}

function problemsWithExercise(id: string, course: CourseFiles): string[] {
  const missing = requiredFiles(id).filter((path) => !course.exists(path));
  if (missing.length > 0) return missing.map((path) => `${path} is missing.`);

  const file = `exercises/${id}/exercise.mdx`;
  const { lesson: slug, interview } = course.detailsOf(id);
  const lesson = course.lessons.find((each) => each.slug === slug);
  if (!lesson) return [`${file} names the lesson "${slug}", which does not exist.`];
  if (interview || lesson.exerciseIds.includes(id)) return [];
  return [`${file} is not used by its lesson. Add <Exercise id="${id}" /> to ${lesson.path}.`];
}

function filesOnDisk(): CourseFiles {
  const graders = globSync("*/grader.ts", { cwd: join(PROJECT_ROOT, "graders") });
  return {
    lessons: readLessons(),
    exerciseIds: exerciseIds(),
    graderIds: graders.map((path) => path.slice(0, -"/grader.ts".length)),
    exists: (path) => existsSync(join(PROJECT_ROOT, path)),
    detailsOf: readExercise,
  };
}
