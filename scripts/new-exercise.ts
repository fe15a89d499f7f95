import { Command, Option } from "commander";
import { type ExerciseDetails, exerciseSchema } from "../src/course/exercise-schema.ts";
import { PROJECT_ROOT } from "../src/shared/node/project-root.ts";
import { readLessons } from "../src/course/read-lessons.ts";
import { scaffoldExercise } from "./scaffold-exercise.ts";

const command: Command = new Command("npm run new-exercise --")
  .description("start an exercise from a small working one, and embed it in its lesson")
  .argument("<id>", "the new exercise's permanent id")
  .argument("<lesson>", "the slug of its lesson")
  .addOption(
    new Option("--kind <kind>").choices(exerciseSchema.shape.kind.options).default("implement"),
  )
  .parse();

const [id = "", slug] = command.args;
const lessons = readLessons();
const lesson = lessons.find((each) => each.slug === slug);
if (!lesson) {
  command.error(
    `There is no lesson "${slug}". Choose from:\n${lessons.map((each) => each.slug).join("\n")}`,
  );
}

try {
  const { kind } = command.opts<Pick<ExerciseDetails, "kind">>();
  console.log(scaffoldExercise(PROJECT_ROOT, id, lesson, kind).join("\n"));
  console.log(
    "\nRewrite these. The content test fails until there are two right answers and five wrong.",
  );
} catch (error) {
  command.error((error as Error).message);
}
