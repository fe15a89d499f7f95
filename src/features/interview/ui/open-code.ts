import type { ExercisePayload } from "../../../course/exercise-payload.ts";
import { scopeOf, type Mock } from "../mock-record.ts";
import { DraftPool } from "../../../storage/draft-pool.ts";
import type { OpenDraft } from "../../../storage/open-draft.ts";
import { fetchExercise } from "../../../course/fetch-exercise.ts";

const drafts = new DraftPool();

export interface OpenCode {
  exercise: ExercisePayload;
  draft: OpenDraft;
}

export async function openCode(mock: Mock, id: string): Promise<OpenCode> {
  const exercise = await fetchExercise(id);
  return { exercise, draft: await latestDraft(mock, exercise) };
}

export function latestDraft(mock: Mock, { id, starter }: ExercisePayload): Promise<OpenDraft> {
  return drafts.latest({ scope: scopeOf(mock), exerciseId: id }, starter);
}
