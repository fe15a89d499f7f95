import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { normaliseText } from "../shared/normalise-text.ts";
import { type Exercise, exerciseSchema } from "./exercise-schema.ts";
import { PROJECT_ROOT } from "../shared/node/project-root.ts";

export function exerciseIds(): string[] {
  return readdirSync(join(PROJECT_ROOT, "exercises"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

/** Reads a file by its path from the project's root. */
export function readProjectFile(path: string): string {
  return readFileSync(join(PROJECT_ROOT, path), "utf8");
}

/** The front matter of an MDX file, checked against a schema. */
export function readFrontMatter<T>(path: string, schema: z.ZodType<T>): T {
  const yaml = /^---\n(.*?)\n---/s.exec(normaliseText(readProjectFile(path)))?.[1] ?? "";
  try {
    return schema.parse(parse(yaml));
  } catch (error) {
    const problem = error instanceof z.ZodError ? z.prettifyError(error) : String(error);
    throw new Error(`${path}: the front matter is not valid.\n${problem}`, { cause: error });
  }
}

export function readExercise(id: string): Exercise {
  return { id, ...readFrontMatter(`exercises/${id}/exercise.mdx`, exerciseSchema) };
}
