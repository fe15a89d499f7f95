// npm runs this after an install in the checkout, and before it packs or installs from git.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const root = resolve(import.meta.dirname, "..");
const lib = join(root, "lib");

function buildLibraries(): void {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.lib.json"], { cwd: root, stdio: [0, 2, 2] });
}

async function buildCommand(): Promise<void> {
  const { course } = await import("../src/build/package/checkout-course.ts");
  const { PLACEHOLDER_BASE } = await import("../src/build/site/placeholder-base.ts");
  const folder = join(lib, "command");
  mkdirSync(folder);
  for (const [name, text] of Object.entries(await course.commandFiles())) {
    writeFileSync(join(folder, name), text);
  }
  await course.writeSite(join(folder, "site"), PLACEHOLDER_BASE);
}

// An install from git packs a temporary clone on behalf of a project somewhere else.
const { npm_command: command = "", npm_config_local_prefix: project = root } = process.env;
const isOwnInstall = !["pack", "publish"].includes(command) && resolve(project) === root;

rmSync(lib, { recursive: true, force: true });
buildLibraries();
// A checkout runs the command from its sources, and builds the site when it is first wanted.
if (!isOwnInstall || process.env.npm_config_global === "true") await buildCommand();
