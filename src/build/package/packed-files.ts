import manifest from "../../../package.json" with { type: "json" };
import type { Handout } from "../../course/course.ts";
import type { ExercisePayload } from "../../course/exercise-payload.ts";
import type { Exercise } from "../../course/exercise-schema.ts";

export const COMMAND_FILES = [
  "cli.js",
  "child.js",
  "runner.js",
  "course.json",
  "right-answers.json",
] as const;

/** The contents of `course.json`. */
export type PackedExercises = { exercise: Exercise; payload: ExercisePayload; handout: Handout }[];

/** The packages that the bundled command loads, with their versions. Everything else is inside it. */
export const RUNTIME_DEPENDENCIES = {
  "esbuild-wasm": manifest.dependencies["esbuild-wasm"],
  "isolated-vm": manifest.dependencies["isolated-vm"],
};

export const PINNED_NODE = manifest.dependencies.node;
