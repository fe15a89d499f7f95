import { readFileSync, statSync } from "node:fs";
import { explainFileError } from "../../shared/node/explain-file-error.ts";
import { UsageError } from "../../shared/usage-error.ts";
import { FileProblem, MAX_FILE_BYTES } from "../../shared/versioned-file.ts";
import { oversizeProblem } from "./read-zip.ts";

export const SPECIAL_FILE_PROBLEM = "This is not an ordinary file.";

export function readBoundedFile(path: string | Buffer): Buffer {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new FileProblem("This is a folder, not a file.");
  if (!stats.isFile()) throw new FileProblem(SPECIAL_FILE_PROBLEM);
  if (stats.size > MAX_FILE_BYTES) throw oversizeProblem(stats.size);
  return readFileSync(path);
}

/** Reads a file that the command cannot do without. Any fault in it ends the command. */
export function readArgument<T>(path: string, parse: (bytes: Buffer) => T): T {
  try {
    return parse(readBoundedFile(path));
  } catch (cause) {
    throw new UsageError(`${path}: ${explainFileError(cause)}`, { cause });
  }
}
