import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { normaliseText } from "../../src/shared/normalise-text.ts";
import type { Jdk } from "../find-jdk.ts";
import type { Outcome } from "./outcome.ts";

const JVM_OPTIONS = ["-Dfile.encoding=UTF-8", "-Duser.timezone=UTC", "-XX:TieredStopAtLevel=1"];

/** Runs each source, a `public class Main`, in one JVM. The outcomes are in the same order. */
export async function runJava(sources: string[], jdk: Jdk): Promise<Outcome[]> {
  if (sources.length === 0) return [];
  const scratch = mkdtempSync(join(tmpdir(), "samekey-examples-"));
  try {
    const folders = sources.map((source, index) => {
      const folder = join(scratch, String(index));
      mkdirSync(folder);
      writeFileSync(join(folder, "Main.java"), source);
      return folder;
    });
    const runner = join(import.meta.dirname, "RunExamples.java");
    await promisify(execFile)(jdk.java, [...JVM_OPTIONS, runner, ...folders]);
    return folders.map(readOutcome);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function readOutcome(folder: string): Outcome {
  const read = (name: string): string => normaliseText(readFileSync(join(folder, name), "utf8"));
  if (existsSync(join(folder, "output"))) return { output: read("output") };
  if (existsSync(join(folder, "error"))) return { error: read("error") };
  return { error: "No result: this example or an earlier one timed out or called System.exit." };
}
