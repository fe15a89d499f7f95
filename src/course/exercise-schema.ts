import { z } from "zod";

/** The front matter of `exercises/<id>/exercise.mdx`. */
export const exerciseSchema = z.strictObject({
  title: z.string().min(1),
  summary: z.string().min(1).describe("One sentence, for lists and search results"),
  kind: z.enum(["implement", "repair", "break", "test"]),
  lesson: z.string().min(1).describe("The slug of the lesson that teaches it"),
  interview: z
    .boolean()
    .default(false)
    .describe("An interview problem: no lesson embeds it, and `lesson` is the one to reread"),
  difficulty: z.enum(["easy", "medium", "hard"]),
  minutes: z.int().positive().describe("How long a learner should expect to need"),
  exports: z.array(z.string()).min(1).describe("The names that an answer must export"),
  collections: z
    .boolean()
    .default(true)
    .describe("Whether an answer may import samekey/collections"),
  laws: z.array(z.string()).min(1).describe("The names of the grader's tests, in order"),
});

export type ExerciseDetails = z.infer<typeof exerciseSchema>;

export interface Exercise extends ExerciseDetails {
  id: string;
}
