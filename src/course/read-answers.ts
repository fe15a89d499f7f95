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
  /** How each cause that is true of it begins, from its lines `// Cause: <the first words>`. */
  causes: string[];
  /** Its header has the line `// Verdict: timeout` if it runs away. */
  verdict: "failed" | "timeout";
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
    const causes = answer.source.match(/(?<=^\/\/ Cause: ).+/gm) ?? [];
    const verdict = /^\/\/ Verdict: timeout$/m.test(answer.source) ? "timeout" : "failed";
    return { ...answer, law, causes, verdict };
  });
}
