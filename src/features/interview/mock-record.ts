import * as z from "zod/mini";

// Objects are loose so that a later release may add optional fields. Times are milliseconds since
// the epoch. Code is not kept here: it is in the work store, under `scopeOf(mock)`.

const time = z.number().check(z.gte(0), z.lte(8.64e15));
const language = z.enum(["typescript", "java"]);

const runSchema = z.looseObject({
  at: time,
  verdict: z.enum(["passed", "failed", "compile-error", "timeout", "crashed", "refused"]),
  brokenLaws: z.array(z.string()),
});

const askedSchema = z.looseObject({
  kind: z.enum(["concept", "bug", "coding"]),
  id: z.string(),
  lesson: z.string(),
  // Each part has its own time, so that a merge can take the newer of each.
  notes: z.optional(z.looseObject({ text: z.string(), at: time })),
  shown: z.optional(z.looseObject({ language, at: time })),
  /** Judged when chosen, since a later release may move the lines. */
  pick: z.optional(z.looseObject({ language, line: z.int(), right: z.boolean(), at: time })),
  rating: z.optional(z.looseObject({ value: z.enum(["missed", "partly", "good"]), at: time })),
  runs: z.array(runSchema),
});

export const mockSchema = z
  .looseObject({
    version: z.literal(1),
    id: z.string().check(z.regex(/^[a-z0-9-]{1,64}$/)),
    startedAt: time,
    deadline: time,
    /** Present only if the learner finished early. */
    finishedAt: z.optional(time),
    questions: z.array(askedSchema).check(z.minLength(1)),
    /** Each move to a question, oldest first. A mock opens on the first. */
    moves: z.array(z.looseObject({ to: z.int().check(z.gte(0)), at: time })),
  })
  .check(
    z.refine(
      ({ moves, questions }) => moves.every(({ to }) => to < questions.length),
      "A mock interview moves to a question that it does not have",
    ),
  );

export type Mock = z.infer<typeof mockSchema>;
export type Asked = z.infer<typeof askedSchema>;
export type MockRun = z.infer<typeof runSchema>;
export type Rating = NonNullable<Asked["rating"]>["value"];

export function scopeOf({ id }: Pick<Mock, "id">): string {
  return `interview:${id}`;
}
