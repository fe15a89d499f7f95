import * as z from "zod/mini";
import { singleRecord } from "../../storage/single-record.ts";
import { timeSchema } from "../../storage/work-record.ts";

const schema = z.looseObject({
  version: z.literal(1),
  updatedAt: timeSchema,
  /** `lessons/<slug>/` or `exercises/<id>/`. Readers ignore one that the course does not have. */
  path: z.string(),
});

export type LastPlace = z.infer<typeof schema>;

/** `NotePlace.astro` writes it and `ResumeLink.astro` reads it, inline, so that neither loads zod. */
export const lastPlace = singleRecord("last-place", "the place where you stopped", schema);
