import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** Searches upwards, because the site build runs this module from a bundle in another folder. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, "bin/samekey.js"))) return folder;
  return dirname(folder) === folder ? process.cwd() : findRoot(dirname(folder));
}

export const PROJECT_ROOT = findRoot(import.meta.dirname);
