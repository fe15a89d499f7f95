import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EXAMPLES_FOLDER } from "../../src/course/examples/example-files.ts";
import type { Jdk } from "../find-jdk.ts";
import type { Outcome } from "./outcome.ts";
import { runJava } from "./run-java.ts";
import { runTypeScript } from "./run-typescript.ts";

/** The outcome of each file in the examples folder. Without a JDK, Java files are left out. */
export async function runPrograms(files: string[], jdk?: Jdk): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  async function runAll(extension: string, run: typeof runTypeScript): Promise<void> {
    const chosen = files.filter((file) => file.endsWith(extension));
    const results = await run(
      chosen.map((file) => readFileSync(join(EXAMPLES_FOLDER, file), "utf8")),
    );
    chosen.forEach((file, index) => outcomes.set(file, results[index]!));
  }
  await runAll(".ts", runTypeScript);
  if (jdk) await runAll(".java", (sources) => runJava(sources, jdk));
  return outcomes;
}
