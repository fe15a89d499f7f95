import { z } from "zod";
import { parseVersionedFile } from "../shared/versioned-file.ts";

const exercisesSchema = z
  .array(z.looseObject({ id: z.string().min(1), points: z.number().nonnegative().max(1e6) }))
  .min(1)
  .refine(
    (list) => new Set(list.map(({ id }) => id)).size === list.length,
    "An exercise is listed twice",
  );

/** Fields that this release does not know are kept, since the format may gain optional ones. */
export const assignmentSchema = z.looseObject({
  format: z.literal("samekey-assignment"),
  version: z.literal(1),
  id: z.string().min(1).max(200),
  title: z.string().max(500),
  due: z
    .string()
    .refine(
      (due) => /^\d{4}-\d\d-\d\d/.test(due) && !Number.isNaN(Date.parse(due)),
      "Write it as 2027-03-01T17:00:00-05:00",
    )
    .nullish(),
  /** The IANA zone in which the instructor set the due date. */
  timeZone: z.string().optional(),
  exercises: exercisesSchema,
});

export type Assignment = z.infer<typeof assignmentSchema>;

export function parseAssignment(text: string): Assignment {
  return parseVersionedFile(text, {
    format: "samekey-assignment",
    version: 1,
    schema: assignmentSchema,
  });
}
