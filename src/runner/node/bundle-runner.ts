import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";

const ASYMMETRIC_TEST = '"asymmetricMatch" in obj && isA("Function", obj.asymmetricMatch)';

/**
 * `@vitest/expect` keeps its equality testers on the global object, and takes anything with an
 * `asymmetricMatch` method for a matcher. Either would let an answer make `toEqual` pass.
 */
const sealExpect: Plugin = {
  name: "seal-expect",
  setup(bundler) {
    bundler.onLoad({ filter: /@vitest[\\/]expect[\\/]dist[\\/]index\.js$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      if (!source.includes(ASYMMETRIC_TEST)) {
        throw new Error("@vitest/expect recognises matchers in a new way: update sealExpect.");
      }
      const contents = source
        .replaceAll("globalThis", "expectGlobals")
        .replace(ASYMMETRIC_TEST, "obj instanceof AsymmetricMatcher");
      return { contents };
    });
  },
};

const ENTRIES = {
  browser: "src/runner/browser/runner-worker.ts",
  node: "src/runner/runtime/create-runner.ts",
};

/**
 * The runner and its libraries as one script, which leaves nothing in the global scope. Its value
 * is the entry module's exports.
 */
export async function bundleRunner(root: string, host: keyof typeof ENTRIES): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(root, ENTRIES[host])],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "entry",
    platform: "browser",
    target: "es2024",
    minify: true,
    legalComments: "none",
    logLevel: "silent",
    plugins: [sealExpect],
  });
  return `(() => {"use strict";const expectGlobals = {};${outputFiles[0]?.text};return entry;})()`;
}
