import { isSameAttempt } from "./apply-run.ts";
import type { Attempt, Shelved, WorkRecord } from "./work-record.ts";

type Draft = NonNullable<WorkRecord["draft"]>;

/** Unites two records of one piece of work, keeping every text of both. Ties go to `local`. */
export function mergeWork(local: WorkRecord, imported: WorkRecord): WorkRecord {
  const [newer, older] =
    imported.updatedAt > local.updatedAt ? [imported, local] : [local, imported];
  const [draft, displaced] = rank(local.draft, imported.draft, isNewerDraft);
  const [pass, earlierPass] = rank(local.pass, imported.pass, (a, b) => a.at > b.at);

  // A conflict between two tabs elsewhere is not a question to ask here.
  const arrivals = imported.shelved.map((text) =>
    text.reason === "conflict" ? { ...text, reason: "imported" } : text,
  );
  // A full shelf empties from the front, so the displaced draft goes last.
  let shelved = [...absentFrom(local.shelved, arrivals), ...local.shelved];
  if (displaced && displaced.source !== draft?.source) {
    const text = { source: displaced.source, reason: "imported", at: displaced.updatedAt };
    shelved = [...shelved, ...absentFrom(shelved, [text])];
  }

  let attempts = (imported.attempts ?? []).reduce(keepLater, local.attempts ?? []);
  if (earlierPass && earlierPass.source !== pass?.source) {
    attempts = keepLater(attempts, { ...earlierPass, verdict: "passed", failedLaws: [] });
  }

  return {
    ...older,
    ...newer,
    failingSeed: newer.failingSeed,
    draft,
    pass,
    shelved,
    attempts: attempts.length > 0 ? attempts.toSorted((a, b) => a.at - b.at) : undefined,
  };
}

/** The winner, then the loser. */
function rank<T>(
  local: T | undefined,
  imported: T | undefined,
  beats: (a: T, b: T) => boolean,
): [T | undefined, T | undefined] {
  return imported && (!local || beats(imported, local)) ? [imported, local] : [local, imported];
}

/** One writer's count of edits is surer than its clock. */
function isNewerDraft(a: Draft, b: Draft): boolean {
  return a.writer === b.writer ? a.sequence > b.sequence : a.updatedAt > b.updatedAt;
}

function absentFrom(shelf: Shelved[], texts: Shelved[]): Shelved[] {
  const held = new Set(shelf.map(({ source }) => source));
  return texts.filter(({ source }) => !held.has(source) && held.add(source));
}

function keepLater(attempts: Attempt[], attempt: Attempt): Attempt[] {
  const twin = attempts.find((each) => isSameAttempt(each, attempt));
  if (twin && twin.at >= attempt.at) return attempts;
  return [...attempts.filter((each) => each !== twin), attempt];
}
