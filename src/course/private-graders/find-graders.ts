import { existsSync, readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { GraderProblem } from "./grader-problem.ts";

const LAYOUT = "A private grader is <id>.ts or <id>/grader.ts; shared helpers go in support/.";
const NOT_A_GRADER = /^(\..*|support|node_modules|__MACOSX|.*\.d\.ts)$/;
const SCRIPT = /\.[cm]?[jt]sx?$/i;

/** The path of each private grader, by exercise id. A misnamed one is refused, never skipped. */
export function findGraders(folder: string, exerciseIds: string[]): Map<string, string> {
  if (!existsSync(folder)) throw new GraderProblem(folder, "There is no such folder.");
  if (!statSync(folder).isDirectory()) {
    throw new GraderProblem(folder, "This is a file. Give the folder that holds your graders.");
  }
  const graders = new Map<string, string>();
  for (const name of readdirSync(folder).sort()) {
    if (NOT_A_GRADER.test(name)) continue;
    const entry = join(folder, name);
    const isFolder = statSync(entry, { throwIfNoEntry: false })?.isDirectory();
    const id = isFolder ? name : parse(name).name;
    if (!exerciseIds.includes(id)) {
      if (!isFolder && !SCRIPT.test(name)) continue;
      throw new GraderProblem(entry, `There is no exercise "${id}". ${LAYOUT}`);
    }
    if (!isFolder && !SCRIPT.test(name)) continue;
    const path = isFolder ? join(entry, "grader.ts") : entry;
    if (!path.endsWith(".ts")) throw new GraderProblem(path, `This is not a .ts file. ${LAYOUT}`);
    if (!existsSync(path)) throw new GraderProblem(path, `There is no such file. ${LAYOUT}`);
    const other = graders.get(id);
    if (other) throw new GraderProblem(path, `${other} grades the same exercise. Keep one.`);
    graders.set(id, path);
  }
  if (graders.size === 0) throw new GraderProblem(folder, `This holds no graders. ${LAYOUT}`);
  return graders;
}
