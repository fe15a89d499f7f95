import type { Course } from "../../course/arrange-course.ts";

export interface OutlineExercise {
  id: string;
  title: string;
  lesson?: string;
}

export interface OutlineLesson {
  slug: string;
  number: number;
  title: string;
  module: string;
  exercises: OutlineExercise[];
}

/** What the browser needs to know of the course in order to show progress through it. */
export interface Outline {
  lessons: OutlineLesson[];
  interviewProblems: OutlineExercise[];
}

export function toOutline({ lessons, interviewProblems }: Course): Outline {
  const brief = ({ id, title, lesson }: OutlineExercise): OutlineExercise => ({
    id,
    title,
    lesson,
  });
  return {
    lessons: lessons.map(({ slug, number, title, module, exercises }) => {
      return { slug, number, title, module: module.title, exercises: exercises.map(brief) };
    }),
    interviewProblems: interviewProblems.map(brief),
  };
}

export function exercisesOf({ lessons, interviewProblems }: Outline): OutlineExercise[] {
  return [...lessons.flatMap(({ exercises }) => exercises), ...interviewProblems];
}

export function lessonName({ number, title }: OutlineLesson): string {
  return `Lesson ${number}: ${title}`;
}
