import { hash } from "node:crypto";
import { buildSuite } from "./build-suite.ts";
import type { ExercisePayload } from "./exercise-payload.ts";
import { readExercise, readProjectFile } from "./read-exercises.ts";

export async function buildPayload(id: string): Promise<ExercisePayload> {
  const exercise = readExercise(id);
  const suite = await buildSuite(exercise);
  return {
    id,
    title: exercise.title,
    starter: readProjectFile(`exercises/${id}/starter.ts`),
    laws: exercise.laws,
    revision: hash("sha256", JSON.stringify(suite)).slice(0, 12),
    suite,
  };
}
