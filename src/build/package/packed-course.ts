import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Course } from "../../course/course.ts";
import type { KnownAnswer } from "../../course/read-answers.ts";
import { SandboxPool } from "../../runner/node/sandbox-pool.ts";
import { copySite } from "./copy-site.ts";
import { COMMAND_FILES, type PackedExercises } from "./packed-files.ts";

/** This module is bundled into `cli.js`, and the other files sit beside that. */
const folder = import.meta.dirname;
const read = (name: string): string => readFileSync(join(folder, name), "utf8");

let packed: PackedExercises | undefined;
const all = (): PackedExercises => (packed ??= JSON.parse(read("course.json")) as PackedExercises);

function find(id: string): PackedExercises[number] {
  const entry = all().find(({ exercise }) => exercise.id === id);
  if (!entry) throw new Error(`There is no exercise "${id}".`);
  return entry;
}

export const course: Course = {
  exerciseIds: () => all().map(({ exercise }) => exercise.id),
  exercises: () => all().map(({ exercise }) => exercise),
  payload: async (id) => find(id).payload,
  handout: (id) => find(id).handout,
  rightAnswers: (id) =>
    (JSON.parse(read("right-answers.json")) as Record<string, KnownAnswer[]>)[id] ?? [],
  openSandbox: async (size) =>
    new SandboxPool({ runner: read("runner.js"), childModule: join(folder, "child.js") }, size),
  writeSite: async (directory, base) => copySite(join(folder, "site"), directory, base),
  async siteToServe(base) {
    const directory = mkdtempSync(join(tmpdir(), "samekey-site-"));
    process.on("exit", () => rmSync(directory, { recursive: true, force: true }));
    return { directory, fill: () => copySite(join(folder, "site"), directory, base) };
  },
  collectionsTypes: join(folder, "../collections/index.d.ts"),
  commandFiles: async () => Object.fromEntries(COMMAND_FILES.map((name) => [name, read(name)])),
};
