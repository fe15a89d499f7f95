import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { PROJECT_ROOT } from "../../src/shared/node/project-root.ts";
import { readProjectFile } from "../../src/course/read-exercises.ts";

const reason = z.string().min(10);
const survivorsSchema = z.array(
  z.union([
    z.strictObject({ mutant: z.string(), allowed: reason.describe("Why it is a right answer") }),
    z.strictObject({ mutant: z.string(), missed: reason.describe("Why no grader can catch it") }),
  ]),
);

export type Survivor = z.infer<typeof survivorsSchema>[number];

export function survivorsPath(id: string): string {
  return `graders/${id}/survivors.yaml`;
}

/** The mutants of an exercise's solution that are known to pass, each with its reason. */
export function readSurvivors(id: string): Survivor[] {
  const path = survivorsPath(id);
  if (!existsSync(join(PROJECT_ROOT, path))) return [];
  const result = survivorsSchema.safeParse(parse(readProjectFile(path)));
  if (result.success) return result.data;
  throw new Error(`${path} is not valid.\n${z.prettifyError(result.error)}`);
}
