import { exercisesOf, type Outline, type OutlineExercise } from "./outline.ts";
import { isExerciseWork } from "./weak-topics.ts";
import type { WorkRecord } from "../../storage/work-record.ts";

export interface BrokenLaw {
  law: string;
  exercise: OutlineExercise;
  /** How many different answers broke it. */
  count: number;
}

export interface Summary {
  /** When each exercise was last passed, by id: in practice, homework or a mock interview. */
  passed: Map<string, number>;
  /** Begun on the exercise's own page and not passed anywhere. The latest comes first. */
  inProgress: (OutlineExercise & { updatedAt: number })[];
  /** The most broken comes first. */
  brokenLaws: BrokenLaw[];
}

export function summariseWork(records: WorkRecord[], outline: Outline): Summary {
  const summary: Summary = { passed: new Map(), inProgress: [], brokenLaws: [] };
  for (const exercise of exercisesOf(outline)) {
    const work = records.filter((each) => each.exerciseId === exercise.id && isExerciseWork(each));
    const passes = work.flatMap(({ pass }) => pass?.at ?? []);
    const practice = work.find(({ scope }) => scope === "practice");
    if (passes.length > 0) summary.passed.set(exercise.id, Math.max(...passes));
    else if (practice?.draft || practice?.attempts) {
      summary.inProgress.push({ ...exercise, updatedAt: practice.updatedAt });
    }

    const answers = new Map<string, Set<string>>();
    for (const { source, failedLaws } of work.flatMap(({ attempts = [] }) => attempts)) {
      for (const law of failedLaws)
        answers.set(law, (answers.get(law) ?? new Set<string>()).add(source));
    }
    for (const [law, { size }] of answers) summary.brokenLaws.push({ law, exercise, count: size });
  }
  summary.inProgress.sort((a, b) => b.updatedAt - a.updatedAt);
  summary.brokenLaws.sort((a, b) => b.count - a.count);
  return summary;
}
