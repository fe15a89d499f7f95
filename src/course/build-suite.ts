import { join } from "node:path";
import { build } from "esbuild";
import type { Suite } from "../runner/report/report.ts";
import { compileTests } from "./compile-tests.ts";
import type { Exercise } from "./exercise-schema.ts";
import { PROJECT_ROOT } from "../shared/node/project-root.ts";

export async function buildSuite({ id, exports, collections }: Exercise): Promise<Suite> {
  const [examples, laws] = await Promise.all([
    compileTests(join(PROJECT_ROOT, "exercises", id, "examples.test.ts"), build),
    compileTests(join(PROJECT_ROOT, "graders", id, "grader.ts"), build),
  ]);
  return {
    exports,
    imports: collections ? ["samekey/collections"] : [],
    files: [
      { group: "example", code: examples },
      { group: "law", code: laws },
    ],
  };
}
