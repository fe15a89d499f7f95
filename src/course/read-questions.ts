import { globSync } from "node:fs";
import { basename, dirname } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { PROJECT_ROOT } from "../shared/node/project-root.ts";
import { type BugSource, bugSchema, type CardSource, cardSchema } from "./question-schemas.ts";
import { readProjectFile } from "./read-exercises.ts";
import { type LessonFile, readLessons } from "./read-lessons.ts";

export type Located<Question> = Question & { path: string; module: string };

export function readCards(): Located<CardSource>[] {
  return parseQuestions(readFolder("content/cards"), cardSchema, readLessons());
}

export function readBugs(): Located<BugSource>[] {
  return parseQuestions(readFolder("content/bugs"), bugSchema, readLessons());
}

/** The questions of YAML files, in lesson order. Throws, naming the file, on any mistake. */
export function parseQuestions<Question extends { id: string; lesson: string }>(
  files: { path: string; text: string }[],
  schema: z.ZodType<Question>,
  lessons: Pick<LessonFile, "path" | "slug">[],
): Located<Question>[] {
  const questions = new Map<string, Located<Question>>();
  const position = ({ lesson }: Question): number =>
    lessons.findIndex(({ slug }) => slug === lesson);

  for (const { path, text } of files) {
    const module = basename(path, ".yaml");
    for (const [index, item] of parseList(path, text).entries()) {
      const place = `${path}, question ${String(item.id ?? index + 1)}`;
      const { data, error } = schema.safeParse(item);
      if (error) throw new Error(`${place} is not valid.\n${z.prettifyError(error)}`);
      const lesson = lessons[position(data)];
      if (!lesson || basename(dirname(lesson.path)) !== module) {
        throw new Error(`${place}: content/lessons/${module}/ has no lesson "${data.lesson}".`);
      }
      const first = questions.get(data.id);
      if (first) throw new Error(`${place}: ${first.path} already uses this id. Choose another.`);
      questions.set(data.id, { ...data, path, module });
    }
  }
  return [...questions.values()].sort((a, b) => position(a) - position(b));
}

function parseList(path: string, text: string): Record<string, unknown>[] {
  try {
    return z.array(z.looseObject({})).parse(parse(text));
  } catch (error) {
    const problem = error instanceof z.ZodError ? z.prettifyError(error) : String(error);
    throw new Error(`${path} is not a YAML list of questions.\n${problem}`, { cause: error });
  }
}

function readFolder(folder: string): { path: string; text: string }[] {
  return globSync(`${folder}/*.{yaml,yml}`, { cwd: PROJECT_ROOT })
    .sort()
    .map((path) => ({ path, text: readProjectFile(path) }));
}
