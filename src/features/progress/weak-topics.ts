import type { WorkRecord } from "../../storage/work-record.ts";

/** The lab and the lessons' examples keep drafts too, but nothing grades them. */
export function isExerciseWork({ scope }: WorkRecord): boolean {
  return scope !== "example" && scope !== "lab";
}

/**
 * How much trouble each lesson's exercises gave, by slug, from 0 (none) to 1. Lessons with no
 * graded run are absent. `records` come from `createWorkStore().readAll()`.
 */
export function weakTopics(
  records: WorkRecord[],
  exercises: readonly { id: string; lesson?: string }[],
): Map<string, number> {
  const weakness = new Map<string, number>();
  for (const { id, lesson } of exercises) {
    const work = records.filter((each) => each.exerciseId === id && isExerciseWork(each));
    const passed = work.some(({ pass }) => pass);
    // A syntax error says nothing about the topic.
    const failures = work
      .flatMap(({ attempts = [] }) => attempts)
      .filter(({ verdict }) => ["failed", "timeout", "crashed"].includes(verdict)).length;
    if (lesson === undefined || (!passed && failures === 0)) continue;
    // An exercise that is still failing outweighs any that was passed in the end.
    const score = (passed ? 0 : 0.5) + (0.5 * failures) / (failures + 2);
    weakness.set(lesson, Math.max(score, weakness.get(lesson) ?? 0));
  }
  return weakness;
}
