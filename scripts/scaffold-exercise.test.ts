import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { afterAll, expect, it } from "vitest";
import { compileTests } from "../src/course/compile-tests.ts";
import { exerciseSchema } from "../src/course/exercise-schema.ts";
import { openSandbox } from "../src/runner/node/open-sandbox.ts";
import { readFrontMatter } from "../src/course/read-exercises.ts";
import { scaffoldExercise } from "./scaffold-exercise.ts";

const root = mkdtempSync(join(tmpdir(), "samekey-"));
const read = (path) => readFileSync(join(root, path), "utf8");
const lesson = { path: "lesson.mdx", slug: "one" };
writeFileSync(join(root, lesson.path), "## Exercises\n\n<Recap>\n");
scaffoldExercise(root, "new-one", lesson, "repair");

const sandbox = await openSandbox(1);
afterAll(() => {
  sandbox.close();
  rmSync(root, { recursive: true });
});

it("embeds the exercise before the recap", () => {
  expect(read(lesson.path)).toBe('## Exercises\n\n<Exercise id="new-one" />\n\n<Recap>\n');
});

it("writes an exercise that grades", async () => {
  const path = relative(".", join(root, "exercises/new-one/exercise.mdx"));
  const { exports } = readFrontMatter(path, exerciseSchema);
  const code = await compileTests(join(root, "graders/new-one/grader.ts"), build);
  const suite = { exports, imports: [], files: [{ group: "law", code }] };
  const verdictOf = async (file) =>
    (await sandbox.grade({ source: read(file), suite, seed: 1 })).verdict;
  expect(await verdictOf("exercises/new-one/solution.ts")).toBe("passed");
  expect(await verdictOf("exercises/new-one/starter.ts")).toBe("failed");
});

it.each([
  ["new-one", /exists already/],
  ["../out", /cannot be an id/],
])("refuses the id %s", (id, message) => {
  expect(() => scaffoldExercise(root, id, lesson, "implement")).toThrow(message);
});
