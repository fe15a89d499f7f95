import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: "require-browsers.ts",
    // Runs have a real time limit, so browsers must not compete for processors.
    fileParallelism: false,
    reporters: "verbose",
    // These only stop a hung run.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
  cacheDir: "../../.cache/cross-browser",
});
