import { embeddedIds } from "../../course/embedded-ids.ts";
import { readProjectFile } from "../../course/read-exercises.ts";
import { readLessons } from "../../course/read-lessons.ts";
import { PRESETS } from "./presets.ts";

/** The examples whose traces the site serves: the presets, and those in a lesson's `<Lab>`. */
export function tracedExampleIds(): string[] {
  const inLessons = readLessons().flatMap(({ path }) => embeddedIds(readProjectFile(path), "Lab"));
  return [...new Set([...PRESETS.map(({ id }) => id), ...inLessons])];
}
