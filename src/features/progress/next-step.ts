import type { LastPlace } from "./last-place.ts";
import { lessonName, type Outline, type OutlineExercise, type OutlineLesson } from "./outline.ts";
import type { Placement } from "./placement.ts";
import type { Summary } from "./summarise-work.ts";

export interface NextStep {
  title: string;
  reason: string;
  path: string;
}

/** Follows on from what the learner did last: a placement check, a draft, a pass or some reading. */
export function nextStep(
  { lessons, interviewProblems }: Outline,
  { passed, inProgress }: Summary,
  placement?: Placement,
  place?: LastPlace,
): NextStep {
  const isOpen = ({ id }: OutlineExercise): boolean => !passed.has(id);
  const lastPass = ({ exercises }: OutlineLesson): number =>
    Math.max(0, ...exercises.map(({ id }) => passed.get(id) ?? 0));
  const placedAt = ({ slug }: OutlineLesson): number =>
    slug === placement?.start ? placement.updatedAt : 0;
  const reachedAt = (lesson: OutlineLesson): number => Math.max(lastPass(lesson), placedAt(lesson));

  // Merely opening a lesson counts only when there is nothing firmer to go on.
  const opened = lessons.find(({ slug }) => place?.path === `lessons/${slug}/`);
  const anchor = lessons.reduce(
    (best, lesson) => (reachedAt(lesson) > reachedAt(best) ? lesson : best),
    opened ?? lessons[0]!,
  );

  const [draft] = inProgress;
  if (draft && draft.updatedAt >= reachedAt(anchor)) {
    return toExercise(draft, "You have started this exercise and not passed it yet.");
  }

  const from = lessons.indexOf(anchor);
  for (const lesson of [...lessons.slice(from), ...lessons.slice(0, from)]) {
    const exercise = lesson.exercises.find(isOpen);
    if (!exercise) continue;
    if (lastPass(lesson) > placedAt(lesson)) {
      return toExercise(exercise, `It is the next exercise of lesson ${lesson.number}.`);
    }
    let reason = "It is the next lesson with exercises for you to do.";
    if (lesson === opened) reason = "It is the lesson that you opened last.";
    else if (placedAt(lesson) > 0) reason = "Your placement check suggested it.";
    else if (lesson === lessons[0] && passed.size === 0) reason = "The course starts here.";
    return { title: lessonName(lesson), reason, path: `lessons/${lesson.slug}/` };
  }

  const problem = interviewProblems.find(isOpen);
  if (problem) return toExercise(problem, "The lessons are done. Try an interview problem.");
  return {
    title: "A mock interview",
    reason: "You have passed every exercise.",
    path: "interview/",
  };
}

function toExercise({ id, title }: OutlineExercise, reason: string): NextStep {
  return { title, reason, path: `exercises/${id}/` };
}
