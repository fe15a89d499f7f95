import { embeddedIds } from "./embedded-ids.ts";
import type { Exercise } from "./exercise-schema.ts";
import type { LessonDetails } from "./lesson-schema.ts";
import { type Module, modules } from "./modules.ts";

export interface LessonFile {
  /** `<module>/<slug>` */
  id: string;
  data: LessonDetails;
  body?: string;
}

export interface CourseLesson extends LessonDetails {
  id: string;
  slug: string;
  module: Module;
  exercises: Exercise[];
}

export interface CourseModule extends Module {
  lessons: CourseLesson[];
}

export interface Course {
  /** Only the modules that have a lesson. */
  modules: CourseModule[];
  lessons: CourseLesson[];
  /** In no lesson's `exercises`. Shortest first. */
  interviewProblems: Exercise[];
  /** Every exercise in course order, then the interview problems. */
  exercises: Exercise[];
}

/** Puts lessons and exercises in reading order, and refuses lessons that clash. */
export function arrangeCourse(files: LessonFile[], allExercises: Exercise[]): Course {
  const byId = allExercises.toSorted((a, b) => a.id.localeCompare(b.id, "en"));
  const interviewProblems = byId
    .filter((each) => each.interview)
    .sort((a, b) => a.minutes - b.minutes);
  const taught = byId.filter((each) => !each.interview);
  const lessons = files.map((file) => toLesson(file, taught)).sort((a, b) => a.number - b.number);
  requireDistinct(lessons, "number");
  requireDistinct(lessons, "slug");

  return {
    modules: modules
      .map((module) => ({ ...module, lessons: lessons.filter((each) => each.module === module) }))
      .filter((module) => module.lessons.length > 0),
    lessons,
    interviewProblems,
    exercises: [...lessons.flatMap((lesson) => lesson.exercises), ...interviewProblems],
  };
}

function toLesson({ id, data, body = "" }: LessonFile, allExercises: Exercise[]): CourseLesson {
  const [folder, slug = ""] = id.split("/");
  const module = modules.find((each) => each.id === folder);
  if (!module) {
    const known = modules.map((each) => each.id).join(", ");
    throw new Error(`content/lessons/${id}.mdx is in no module. Move it into one of: ${known}.`);
  }
  const embedded = embeddedIds(body, "Exercise");
  const position = (exercise: Exercise): number =>
    embedded.includes(exercise.id) ? embedded.indexOf(exercise.id) : embedded.length;
  const exercises = allExercises
    .filter((exercise) => exercise.lesson === slug)
    .sort((a, b) => position(a) - position(b));
  return { ...data, id, slug, module, exercises };
}

function requireDistinct(lessons: CourseLesson[], field: "number" | "slug"): void {
  for (const lesson of lessons) {
    const first = lessons.find((other) => other[field] === lesson[field]);
    if (first && first !== lesson) {
      throw new Error(
        `content/lessons/${first.id}.mdx and content/lessons/${lesson.id}.mdx ` +
          `both have the ${field} ${lesson[field]}. Change one of them.`,
      );
    }
  }
}
