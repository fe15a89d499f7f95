import type { build as Build, Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { ANSWER_MODULE, WRITTEN_MODULE } from "../runner/protocol.ts";
import { normaliseText } from "../shared/normalise-text.ts";
import { registerWrittenHelpers } from "./written-helpers.ts";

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

const helpersAsWritten: Plugin = {
  name: "helpers-as-written",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      // An example is shown whole, and names no helpers.
      if (path.endsWith(".test.ts")) return undefined;
      const source = normaliseText(await readFile(path, "utf8"));
      return { contents: source + registerWrittenHelpers(source), loader: "ts" };
    });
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
    external: ["vitest", "fast-check", "samekey/laws", "samekey/collections", WRITTEN_MODULE],
    plugins: [answerForSolution, helpersAsWritten],
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return outputFiles[0]?.text ?? "";
}
