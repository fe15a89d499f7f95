import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,tests,scripts,graders,content}/**/*.test.ts"],
    exclude: ["tests/cross-browser"],
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    // Sandbox tests wait for real deadlines; this only stops a hung run.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
