import * as z from "zod/mini";
import { singleRecord } from "../../storage/single-record.ts";
import { timeSchema } from "../../storage/work-record.ts";

const schema = z.looseObject({
  version: z.literal(1),
  updatedAt: timeSchema,
  /** The output chosen for each question, by id. Null is "I don't know". */
  answers: z.record(z.string(), z.nullable(z.string())),
  /** The slug of the suggested lesson. */
  start: z.string(),
});

export type Placement = z.infer<typeof schema>;

export const placement = singleRecord("placement", "your placement result", schema);
