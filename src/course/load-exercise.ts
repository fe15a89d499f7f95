import { getEntry, render } from "astro:content";
import type { Exercise } from "./exercise-schema.ts";
import type { CourseLesson } from "./arrange-course.ts";
import { loadCourse } from "./load-course.ts";
import { sitePath } from "../shared/site-path.ts";

export interface LoadedExercise {
  exercise: Exercise;
  /** Its `exercise.mdx`. The components passed to it decide which parts appear. */
  Content: Awaited<ReturnType<typeof render>>["Content"];
  lesson: CourseLesson;
  next: Exercise | undefined;
  /** Where to send a learner who is stuck. */
  reading: { lessonHref: string; lessonTitle: string };
}

export async function loadExercise(id: string): Promise<LoadedExercise> {
  const { exercises, lessons } = await loadCourse();
  const index = exercises.findIndex((each) => each.id === id);
  const exercise = exercises[index];
  const entry = exercise && (await getEntry("exercises", id));
  if (!exercise || !entry) {
    throw new Error(
      `There is no exercise "${id}". Fix the id, or add exercises/${id}/exercise.mdx.`,
    );
  }
  const lesson = lessons.find((each) => each.slug === exercise.lesson);
  if (!lesson) throw new Error(`exercises/${id}/exercise.mdx names a lesson that does not exist.`);
  return {
    exercise,
    Content: (await render(entry)).Content,
    lesson,
    next: exercises[index + 1],
    reading: { lessonHref: sitePath(`lessons/${lesson.slug}/`), lessonTitle: lesson.title },
  };
}
