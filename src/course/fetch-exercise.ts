import type { ExercisePayload } from "./exercise-payload.ts";
import { fetchFile, fetchOptionalFile } from "../shared/fetch-file.ts";

export async function fetchExercise(id: string): Promise<ExercisePayload> {
  const response = await fetchOptionalFile(pathOf(id, "exercise.json"));
  if (!response) throw new Error(`This site has no exercise called "${id}".`);
  return (await response.json()) as ExercisePayload;
}

/** The solution and its explanation as HTML, or undefined if this copy of the site omits them. */
export async function fetchSolution(id: string): Promise<string | undefined> {
  return (await fetchOptionalFile(pathOf(id, "solution/")))?.text();
}

/** A part of an exercise's page, as HTML. */
export async function fetchPart(
  id: string,
  part: "task" | "hints" | "follow-ups",
): Promise<string> {
  return (await fetchFile(pathOf(id, `${part}/`))).text();
}

function pathOf(id: string, file: string): string {
  return `exercises/${encodeURIComponent(id)}/${file}`;
}
