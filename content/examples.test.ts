import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { runPrograms } from "../scripts/examples/run-programs.ts";
import { findJdkForTests } from "../scripts/find-jdk.ts";
import {
  EXAMPLES_FOLDER,
  listOrphans,
  listPrograms,
} from "../src/course/examples/example-files.ts";

const filter = process.env.EXAMPLES ?? "";
const files = listPrograms(filter);
const jdk = findJdkForTests("the Java examples");

it("finds examples, and no recording without its program", () => {
  expect(files, `examples matching "${filter}"`).not.toEqual([]);
  expect(listOrphans(filter)).toEqual([]);
});

describe.skipIf(files.length === 0)("prints what is recorded", () => {
  let outcomes;
  beforeAll(async () => {
    outcomes = await runPrograms(files, jdk);
  }, 600_000);

  for (const file of files) {
    it.skipIf(file.endsWith(".java") && !jdk)(file, () => {
      const recording = join(EXAMPLES_FOLDER, `${file}.out`);
      const remedy = `npm run record -- ${file}`;
      expect(existsSync(recording), remedy).toBe(true);
      expect(outcomes.get(file), remedy).toEqual({ output: readFileSync(recording, "utf8") });
    });
  }
});
