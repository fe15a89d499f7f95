import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { course } from "../build/package/checkout-course.ts";
import type { Exercise } from "../course/exercise-schema.ts";
import { ANSWER_NAME, exerciseFolder } from "./exercise-folder.ts";
import { requireExerciseId } from "./options.ts";
import { printable } from "../shared/terminal-text.ts";
import { UsageError } from "../shared/usage-error.ts";

export const startCommand = new Command("start")
  .description("write an exercise into a folder, to do in your own editor")
  .argument("<id>", 'the exercise, as "samekey list" names it')
  .argument("[folder]", "where to write it (default: a folder named for the exercise)")
  .action(start);

async function start(id: string, folder: string = id): Promise<void> {
  requireExerciseId(id);
  const files = exerciseFolder({
    exercise: course.exercises().find((each) => each.id === id) as Exercise,
    handout: course.handout(id),
    starter: (await course.payload(id)).starter,
    collectionsTypes: course.collectionsTypes,
  });
  const taken = Object.keys(files)
    .map((name) => join(folder, name))
    .find((path) => existsSync(path));
  if (taken) throw new UsageError(`${taken} exists, so nothing was written. Name another folder.`);

  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(folder, name), text, { flag: "wx" });
  }
  const answer = join(folder, ANSWER_NAME);
  const quoted = /^[\w./\\:-]+$/.test(answer) ? answer : `"${answer}"`;
  console.log(
    printable(
      `The task is in ${join(folder, "README.md")}. To grade your answer each time you save:\n\n` +
        `  samekey check ${id} ${quoted} --watch`,
    ),
  );
}
