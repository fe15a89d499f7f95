import { createHash } from "node:crypto";
import { join } from "node:path";
import { z } from "zod";
import { OUTPUTS } from "../../marking/outputs.ts";
import { MAX_SEED } from "../../runner/seed.ts";
import type { Assignment } from "../../marking/assignment.ts";
import { textOf } from "../../shared/file-text.ts";
import { readBoundedFile } from "./read-file.ts";

export const RECORD_NAME = "samekey-run.json";
export const STAGING_PREFIX = ".samekey-partial-";
export const FEEDBACK_FOLDER = "feedback";

const recordSchema = z.object({
  format: z.literal("samekey-run"),
  version: z.literal(1),
  assignment: z.string(),
  seed: z.int().min(-MAX_SEED).max(MAX_SEED),
  /** The SHA-256 of each file written, by its name in the output folder. */
  files: z.record(z.string(), z.string()),
});

export type RunRecord = z.infer<typeof recordSchema>;

export function readRunRecord(folder: string): RunRecord | undefined {
  try {
    return recordSchema.parse(JSON.parse(textOf(readBoundedFile(join(folder, RECORD_NAME)))));
  } catch {
    return undefined;
  }
}

/** A record is only a file: it must not be able to claim a name that the command never writes. */
export function isOutputName(name: string): boolean {
  return Object.values<string>(OUTPUTS).includes(name) || /^feedback\/[^/\\]+\.txt$/.test(name);
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** The seed when none is given: the last run's, or else one that depends on the assignment alone. */
export function defaultSeed({ id }: Assignment, earlier: RunRecord | undefined): number {
  return earlier?.assignment === id
    ? earlier.seed
    : parseInt(sha256(id).slice(0, 8), 16) % MAX_SEED;
}
