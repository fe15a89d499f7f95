import { z } from "zod";

/** The front matter of `content/lessons/<module>/<slug>.mdx`. */
export const lessonSchema = z.strictObject({
  title: z.string().min(1),
  number: z.int().min(1).describe("Its place in the whole course"),
  summary: z.string().min(1).describe("One sentence, for lists and search results"),
});

export type LessonDetails = z.infer<typeof lessonSchema>;
