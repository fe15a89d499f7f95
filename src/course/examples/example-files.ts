import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "../../shared/node/project-root.ts";
import { EXTENSIONS, type Language, LANGUAGES } from "./languages.ts";

export const EXAMPLES_FOLDER = join(PROJECT_ROOT, "content/examples");

const HASH_FUNCTION_SUFFIX = ".hash.ts";

/** An example in one language, with what it printed. */
export interface Version {
  language: Language;
  source: string;
  output: string;
}

/** The versions of the example `lesson-slug/name`. Throws, naming the file, if one is missing. */
export function readExample(id: string, folder: string = EXAMPLES_FOLDER): Version[] {
  requireId(id);
  const versions = LANGUAGES.flatMap((language) => {
    const file = join(folder, `${id}.${EXTENSIONS[language]}`);
    const recording = `${file}.out`;
    if (!existsSync(file)) {
      if (existsSync(recording)) throw new Error(`${file} is missing, but has a recording.`);
      return [];
    }
    if (!existsSync(recording)) {
      throw new Error(`${recording} is missing. Run: npm run record -- ${id}`);
    }
    const output = readFileSync(recording, "utf8").replace(/\n$/, "");
    return [{ language, source: readFileSync(file, "utf8"), output }];
  });
  if (versions.length > 0) return versions;
  throw new Error(`There is no example "${id}". Add ${join(folder, id)}.ts, ${id}.java or both.`);
}

/** The source of the hash function that the chart `lesson-slug/name` draws. */
export function readHashFunction(id: string, folder: string = EXAMPLES_FOLDER): string {
  requireId(id);
  const file = join(folder, id + HASH_FUNCTION_SUFFIX);
  if (!existsSync(file)) throw new Error(`There is no chart "${id}". Add ${file}.`);
  return readFileSync(file, "utf8");
}

/** The programs whose path within the folder contains `filter`. */
export function listPrograms(filter: string = "", folder: string = EXAMPLES_FOLDER): string[] {
  return listFiles(filter, folder).filter(isProgram);
}

/** The recordings that have no program. */
export function listOrphans(filter: string = "", folder: string = EXAMPLES_FOLDER): string[] {
  const programs = new Set(listPrograms("", folder));
  return listFiles(filter, folder).filter(
    (file) => file.endsWith(".out") && !programs.has(file.slice(0, -".out".length)),
  );
}

function isProgram(file: string): boolean {
  return /\.(ts|java)$/.test(file) && !file.endsWith(HASH_FUNCTION_SUFFIX);
}

function listFiles(filter: string, folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.includes(filter))
    .sort();
}

function requireId(id: string): void {
  if (!/^[a-z0-9-]+\/[a-z0-9-]+$/.test(id)) {
    throw new Error(`${JSON.stringify(id)} is not an example's id. Write id="lesson-slug/name".`);
  }
}
