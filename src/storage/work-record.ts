import * as z from "zod/mini";
import { StorageError } from "./storage-error.ts";

const WORK_VERSION = 1;

/** Names one piece of work. Practice, each assignment and each interview have their own scope. */
export interface WorkKey {
  scope: string;
  exerciseId: string;
}

// Objects are loose so that an optional field from a later release survives a write by this one.
// Times are milliseconds since the epoch.

/** Bounded, because `Intl` throws on a time that no Date can hold. */
export const timeSchema = z.number().check(z.gte(0), z.lte(8.64e15));

export const draftSchema = z.looseObject({
  source: z.string(),
  updatedAt: timeSchema,
  /** The open workbench that wrote this text, and how many edits it had made by then. */
  writer: z.string(),
  sequence: z.number(),
});

export const shelvedSchema = z.looseObject({
  source: z.string(),
  /** "conflict": the learner has yet to choose between this text and the draft. */
  reason: z.string(),
  at: timeSchema,
  writer: z.optional(z.string()),
});

const attemptSchema = z.looseObject({
  source: z.string(),
  verdict: z.string(),
  failedLaws: z.array(z.string()),
  revision: z.string(),
  at: timeSchema,
});

export const workSchema = z.looseObject({
  version: z.literal(WORK_VERSION),
  scope: z.string(),
  exerciseId: z.string(),
  updatedAt: timeSchema,
  /** Absent until the learner changes the starter. */
  draft: z.optional(draftSchema),
  /** Texts that the draft displaced, oldest first. */
  shelved: z.array(shelvedSchema),
  /** Runs, oldest first. Absent until the first. */
  attempts: z.optional(z.array(attemptSchema)),
  failingSeed: z.optional(z.number()),
  /** The latest pass. Later edits, failures and revisions of the exercise leave it alone. */
  pass: z.optional(z.looseObject({ source: z.string(), revision: z.string(), at: timeSchema })),
});

export type Attempt = z.infer<typeof attemptSchema>;
export type Shelved = z.infer<typeof shelvedSchema>;
export type WorkRecord = z.infer<typeof workSchema>;

export function emptyWork({ scope, exerciseId }: WorkKey): WorkRecord {
  return { version: WORK_VERSION, scope, exerciseId, updatedAt: 0, shelved: [] };
}

/** Validates a stored value, or throws a StorageError that says why it cannot be used. */
export function parseWork(stored: unknown): WorkRecord {
  const parsed = workSchema.safeParse(stored);
  if (parsed.success) return parsed.data;
  const version = (stored as { version?: unknown } | null)?.version;
  throw new StorageError(
    typeof version === "number" && version > WORK_VERSION ? "newer-version" : "damaged",
  );
}
