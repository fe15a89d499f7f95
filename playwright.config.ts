import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/e2e/launch-options.ts";

const { CI, E2E_RESULTS, E2E_ROOT_URL, E2E_SUBPATH_URL } = process.env;
if (!E2E_ROOT_URL) {
  throw new Error("Run these tests with `npm run test:e2e`, which builds and serves the site.");
}

export default defineConfig({
  testDir: "tests/e2e",
  outputDir: E2E_RESULTS,
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  forbidOnly: Boolean(CI),
  reporter: "list",
  // These only stop a hung run. No test asserts how long anything takes.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    screenshot: "only-on-failure",
    launchOptions: launchOptions(),
  },
  // Tests name pages without a leading slash, so that they resolve under either base.
  // One tagged @subpath runs under the sub-path, if that is served; @bothbases runs under both.
  projects: [
    {
      name: "root",
      grepInvert: E2E_SUBPATH_URL ? /@subpath/ : undefined,
      use: { baseURL: E2E_ROOT_URL },
    },
    { name: "subpath", grep: /@subpath|@bothbases/, use: { baseURL: E2E_SUBPATH_URL } },
  ],
});
