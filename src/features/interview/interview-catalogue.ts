import type { Exercise } from "../../course/exercise-schema.ts";
import type { Course } from "../../course/arrange-course.ts";

export type Problem = Pick<
  Exercise,
  "id" | "title" | "summary" | "difficulty" | "minutes" | "lesson"
>;

/** What the interview page needs to know of the course. */
export interface InterviewCatalogue {
  problems: Problem[];
  /** Every exercise, since a run of any may point to a weak topic. */
  exercises: Pick<Exercise, "id" | "lesson">[];
  lessons: { slug: string; title: string }[];
}

export function toInterviewCatalogue(course: Course): InterviewCatalogue {
  return {
    problems: course.interviewProblems.map(
      ({ id, title, summary, difficulty, minutes, lesson }) => {
        return { id, title, summary, difficulty, minutes, lesson };
      },
    ),
    exercises: course.exercises.map(({ id, lesson }) => ({ id, lesson })),
    lessons: course.lessons.map(({ slug, title }) => ({ slug, title })),
  };
}
