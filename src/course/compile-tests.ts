import type { build as Build, Plugin } from "esbuild";
import { dirname } from "node:path";
import { ANSWER_MODULE } from "../runner/protocol.ts";

/** Tests import the solution, so they type-check and run under Vitest. Here it becomes the answer. */
const answerForSolution: Plugin = {
  name: "answer-for-solution",
  setup(bundler) {
    bundler.onResolve({ filter: /(^|\/)solution(\.ts|\.js)?$/ }, () => ({
      path: ANSWER_MODULE,
      external: true,
    }));
  },
};

/** Bundles a test file with its own helpers. The runner supplies the libraries. */
export async function compileTests(path: string, build: typeof Build): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path],
    absWorkingDir: dirname(path),
    bundle: true,
    write: false,
    format: "cjs",
    target: "es2024",
    charset: "utf8",
    external: ["vitest", "fast-check", "samekey/laws", "samekey/collections"],
    plugins: [answerForSolution],
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return outputFiles[0]?.text ?? "";
}
