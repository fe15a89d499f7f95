// Builds the site at / and under a sub-path, serves both, and runs Playwright with any arguments.
// With --build-only it stops after the builds, which the next run then uses.
//
//   CHROME_PATH  the browser to use
//   E2E_DIR      the folder for builds and results (default .cache/e2e)
//   E2E_REUSE=1  keep the builds in that folder even if the sources have changed since
//   E2E_PORT     serve on this port and the next (default: any free ports)
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSiteIfStale } from "../src/build/site/build-site.ts";
import { stampFile } from "../src/build/site/build-stamp.ts";
import { parsePort } from "../src/build/serve/parse-port.ts";
import { serveSite, type ServedSite } from "../src/build/serve/serve-site.ts";
import { findBrowser } from "./find-browser.ts";
import { installBrowser } from "./install-browser.ts";
import { runPlaywright } from "./run-command.ts";

const root = resolve(import.meta.dirname, "..");
const scratch = resolve(root, process.env.E2E_DIR || ".cache/e2e");
const served: ServedSite[] = [];

async function buildAndServe(name: string, base: string, port: number): Promise<string> {
  const directory = join(scratch, name);
  const isKept = process.env.E2E_REUSE === "1" && existsSync(join(directory, stampFile));
  if (!isKept) buildSiteIfStale({ root, directory, base });
  const site = await serveSite({ directory, port, base });
  served.push(site);
  return site.url;
}

try {
  const port = parsePort(process.env.E2E_PORT || "0");
  const environment = {
    CHROME_PATH: findBrowser() ?? (await installBrowser()),
    E2E_ROOT_URL: await buildAndServe("root", "/", port),
    E2E_SUBPATH_URL: process.argv.includes("--project=root")
      ? ""
      : await buildAndServe("subpath", "/courses/same-key/", port && port + 1),
    E2E_RESULTS: join(scratch, "results"),
  };
  if (!process.argv.includes("--build-only")) {
    process.exitCode = await runPlaywright(["test", ...process.argv.slice(2)], environment);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  await Promise.all(served.map((site) => site.close()));
}
