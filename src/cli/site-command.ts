import { statSync } from "node:fs";
import { Command, InvalidArgumentError } from "commander";
import { course } from "../build/package/checkout-course.ts";
import { writeCopy } from "../build/copy/write-copy.ts";
import { normaliseBase } from "../shared/normalise-base.ts";
import { requireExerciseId } from "./options.ts";
import { readAssignmentFile } from "./read-assignment-file.ts";
import { printableLine } from "../shared/terminal-text.ts";
import { UsageError } from "../shared/usage-error.ts";

interface SiteOptions {
  out: string;
  base: string;
  withoutSolutions?: string[];
}

export const siteCommand = new Command("site")
  .description("write a copy of the site to host")
  .requiredOption("--out <folder>", "a new or empty folder, or an earlier copy")
  .option("--base <path>", "the path that it will be served at, such as /course/", parseBase, "/")
  .option(
    "--without-solutions <which>",
    'leave out solutions: ids with commas between, an assignment file, or "all"; may be repeated',
    (which: string, earlier: string[] = []) => [...earlier, which],
  )
  .action(site);

function parseBase(text: string): string {
  try {
    return normaliseBase(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function chosenExercises(which: string): string[] {
  if (which === "all") return course.exerciseIds();
  if (
    /\.json$/i.test(which) ||
    (which.length < 256 && statSync(which, { throwIfNoEntry: false })?.isFile())
  ) {
    return readAssignmentFile(which).exercises.map(({ id }) => id);
  }
  const ids = which.split(/[,\s]+/).filter(Boolean);
  if (ids.length === 0) throw new UsageError("--without-solutions names no exercise.");
  ids.forEach(requireExerciseId);
  return ids;
}

async function site({ out, base, withoutSolutions = [] }: SiteOptions): Promise<void> {
  if (out === "") throw new UsageError("--out names no folder.");
  const ids = [...new Set(withoutSolutions.flatMap(chosenExercises))];
  const traces = await writeCopy(out, ids, (directory) => course.writeSite(directory, base));
  console.log(printableLine(`The site is in ${out}, to be served at ${base}`));
  console.log(`Solutions left out: ${ids.length} of ${course.exerciseIds().length}.`);
  for (const { id, file } of traces) {
    console.error(`Warning: ${file} repeats part of the solution page of ${id}.`);
  }
}
