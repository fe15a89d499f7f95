import { z } from "zod";

/** About 30 seconds, at the pace of someone explaining. */
export const ANSWER_WORD_LIMIT = 65;

const id = z
  .string()
  .regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, "Use lower-case words and digits, joined by hyphens");
const lesson = z.string().describe("The slug of a lesson in this file's module");

/** One paragraph of Markdown. */
function paragraph(wordLimit: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1)
    .refine((text) => !text.includes("\n"), "Write one paragraph, folded with >-")
    .refine((text) => text.split(/\s+/).length <= wordLimit, `Cut it to ${wordLimit} words`);
}

/** An item of `content/cards/<module>.yaml`. */
export const cardSchema = z.strictObject({
  id: id.describe("Permanent: learners' reviews are stored under it"),
  lesson,
  question: paragraph(30),
  answer: paragraph(ANSWER_WORD_LIMIT).describe("To be said aloud"),
  followUp: paragraph(25),
  followUpAnswer: paragraph(40),
  wrongAnswer: paragraph(25).describe("As a candidate would say it, without quotation marks"),
  whyWrong: paragraph(40),
});

const lines = z.array(z.string().trim().min(1)).min(1);

/** An item of `content/bugs/<module>.yaml`. */
export const bugSchema = z.strictObject({
  id: id.describe("The name of its programs in content/examples/bugs/"),
  lesson,
  title: z.string().min(1).describe("Plain text that names the symptom, never the fault"),
  prompt: paragraph(50).describe("What should happen. The recorded output is added to it."),
  faultyLines: z
    .strictObject({ typescript: lines, java: lines })
    .describe("The text of every line that a learner could fairly point at"),
  answer: paragraph(ANSWER_WORD_LIMIT),
});

export type CardSource = z.infer<typeof cardSchema>;
export type BugSource = z.infer<typeof bugSchema>;
