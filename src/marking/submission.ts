import { z } from "zod";
import { parseVersionedFile } from "../shared/versioned-file.ts";

const submissionSchema = z.looseObject({
  format: z.literal("samekey-submission"),
  version: z.literal(1),
  assignment: z.string(),
  student: z.looseObject({
    name: z.string().max(500),
    /** Text, so that leading zeros survive. A number, from a file edited by hand, is read as text. */
    id: z.union([z.string().max(200), z.int().transform(String)]),
  }),
  /** Source code by exercise id. */
  answers: z.record(z.string(), z.string()),
});

export type Submission = z.infer<typeof submissionSchema>;

export function parseSubmission(text: string): Submission {
  return parseVersionedFile(text, {
    format: "samekey-submission",
    version: 1,
    schema: submissionSchema,
  });
}
