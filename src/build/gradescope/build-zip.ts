import { strToU8, type Zippable, zipSync } from "fflate";
import type { ExercisePayload } from "../../course/exercise-payload.ts";
import type { Assignment } from "../../marking/assignment.ts";
import type { PackedExercises } from "../package/packed-files.ts";
import { RUN_SCRIPT, SETUP_SCRIPT } from "./scripts.ts";

export const SETTINGS_FILE = "autograder.json";

export interface AutograderSettings {
  assignment: Assignment;
  seed: number;
}

const UNIX = 3;
const REGULAR_FILE = 0o100000;

function entry(text: string, mode: number = 0o644): Zippable[string] {
  return [strToU8(text), { os: UNIX, attrs: ((REGULAR_FILE | mode) << 16) >>> 0 }];
}

/** The autograder. Files are picked by name, so that the command's right answers stay out. */
export function buildZip(
  settings: AutograderSettings,
  payloads: Map<string, ExercisePayload>,
  commandFiles: Record<string, string>,
): Uint8Array {
  function file(name: string): string {
    const text = commandFiles[name];
    if (text === undefined) throw new Error(`This copy of samekey lacks ${name}.`);
    return text;
  }
  const exercises: PackedExercises = (JSON.parse(file("course.json")) as PackedExercises).flatMap(
    ({ exercise }) => {
      const payload = payloads.get(exercise.id);
      return payload ? [{ exercise, payload, handout: { task: "", hints: [], examples: "" } }] : [];
    },
  );
  return zipSync({
    "setup.sh": entry(SETUP_SCRIPT, 0o755),
    run_autograder: entry(RUN_SCRIPT, 0o755),
    "package.json": entry(JSON.stringify({ private: true, type: "module" })),
    [SETTINGS_FILE]: entry(JSON.stringify(settings, null, 2)),
    "samekey/cli.js": entry(file("cli.js")),
    "samekey/child.js": entry(file("child.js")),
    "samekey/runner.js": entry(file("runner.js")),
    "samekey/course.json": entry(JSON.stringify(exercises)),
  });
}
