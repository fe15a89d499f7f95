import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "../src/shared/node/project-root.ts";

/** A project in which the answer stands where the tests look for the solution. */
export function writeVitestProject(folder: string, id: string, source: string): void {
  for (const path of [`exercises/${id}`, `graders/${id}`, "graders/support"]) {
    fs.cpSync(join(PROJECT_ROOT, path), join(folder, path), { recursive: true });
  }
  fs.writeFileSync(join(folder, `exercises/${id}/solution.ts`), source);
  fs.symlinkSync(join(PROJECT_ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  const alias = Object.fromEntries(
    ["laws", "collections"].map((name) => [
      `samekey/${name}`,
      join(PROJECT_ROOT, `src/${name}/index.ts`),
    ]),
  );
  const include = [`exercises/${id}/examples.test.ts`, `graders/${id}/grader.ts`];
  const config = { cacheDir: ".cache", resolve: { alias }, test: { include, testTimeout: 0 } };
  fs.writeFileSync(join(folder, "vitest.config.mjs"), `export default ${JSON.stringify(config)};`);
}

/** Runs `vitest run` in such a project, and says whether every test passed. */
export async function passesVitest(cwd: string): Promise<boolean> {
  const vitest = join(PROJECT_ROOT, "node_modules/vitest/vitest.mjs");
  const child = spawn(process.execPath, [vitest, "run"], { cwd, stdio: "ignore" });
  await once(child, "exit");
  return child.exitCode === 0;
}
