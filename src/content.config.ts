import { glob } from "astro/loaders";
import { defineCollection } from "astro:content";
import { exerciseSchema } from "./course/exercise-schema.ts";
import { lessonSchema } from "./course/lesson-schema.ts";

export const collections = {
  lessons: defineCollection({
    loader: glob({ base: "content/lessons", pattern: "*/*.mdx" }),
    schema: lessonSchema,
  }),
  exercises: defineCollection({
    loader: glob({
      base: "exercises",
      pattern: "*/exercise.mdx",
      generateId: ({ entry }) => entry.replace("/exercise.mdx", ""),
    }),
    schema: exerciseSchema,
  }),
};
