export interface PlacedLesson {
  slug: string;
  module: string;
}

/**
 * Where to start, from answers in course order: at the module of the first miss, past any of its
 * lessons that a right answer covered. With no miss, at the last lesson.
 */
export function suggestStart<Lesson extends PlacedLesson>(
  lessons: Lesson[],
  answers: { lesson: string; isRight: boolean }[],
): Lesson {
  const position = (slug?: string): number => lessons.findIndex((each) => each.slug === slug);
  const miss = answers.findIndex(({ isRight }) => !isRight);
  if (miss === -1) return lessons.at(-1)!;
  const missed = position(answers[miss]!.lesson);
  const moduleStart = lessons.findIndex(({ module }) => module === lessons[missed]!.module);
  const pastKnown = position(answers[miss - 1]?.lesson) + 1;
  return lessons[Math.min(missed, Math.max(moduleStart, pastKnown))]!;
}
