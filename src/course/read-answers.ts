import { globSync } from "node:fs";
import { PROJECT_ROOT } from "../shared/node/project-root.ts";
import { readProjectFile } from "./read-exercises.ts";

export interface KnownAnswer {
  path: string;
  source: string;
}

export interface WrongAnswer extends KnownAnswer {
  /** The law that must catch it, from its first line: `// Fails: <law>`. */
  law: string;
}

function readAnswers(...patterns: string[]): KnownAnswer[] {
  const paths = patterns.flatMap((pattern) => globSync(pattern, { cwd: PROJECT_ROOT }).sort());
  return paths.map((path) => ({ path, source: readProjectFile(path) }));
}

/** The solution, then the other answers that must pass. */
export function readRightAnswers(id: string): KnownAnswer[] {
  return readAnswers(`exercises/${id}/solution.ts`, `graders/${id}/right/*.ts`);
}

export function readWrongAnswers(id: string): WrongAnswer[] {
  return readAnswers(`graders/${id}/wrong/*.ts`).map((answer) => {
    const law = /^\/\/ Fails: (.+)/.exec(answer.source)?.[1];
    if (law === undefined)
      throw new Error(`${answer.path}: begin it with "// Fails: <the law's name>".`);
    return { ...answer, law };
  });
}
