import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fingerprintSources, isBuiltFrom, stampFile, writeStamp } from "./build-stamp.ts";

export interface BuildOptions {
  /** The project's folder. */
  root: string;
  /** Where the site goes. Its contents are replaced. */
  directory: string;
  base: string;
}

/** Builds the site. A build that fails leaves the previous one in place. */
export function buildSite({ root, directory, base }: BuildOptions): void {
  if (directory !== join(root, "dist")) requireReplaceable(directory);
  const fingerprint = fingerprintSources(root, base);

  // Astro moves files into its output folder, which fails across file systems.
  mkdirSync(join(root, ".cache"), { recursive: true });
  const staging = mkdtempSync(join(root, ".cache", "site-"));
  try {
    runAstro(root, staging, base);
    mkdirSync(directory, { recursive: true });
    for (const name of readdirSync(directory)) rmSync(join(directory, name), { recursive: true });
    cpSync(staging, directory, { recursive: true });
    writeStamp(directory, fingerprint);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

export function buildSiteIfStale(options: BuildOptions): void {
  const { root, directory, base } = options;
  if (!isBuiltFrom(directory, fingerprintSources(root, base))) buildSite(options);
}

function requireReplaceable(directory: string): void {
  if (!existsSync(directory) || existsSync(join(directory, stampFile))) return;
  if (statSync(directory).isDirectory() && readdirSync(directory).length === 0) return;
  throw new Error(
    `${directory} exists and is not a build of this site, so it was left alone. ` +
      `Set OUT_DIR to a new or empty folder.`,
  );
}

function runAstro(root: string, outDir: string, base: string): void {
  const astro = dirname(createRequire(import.meta.url).resolve("astro/package.json"));
  console.error(`Building the site for ${base} …`);
  const { status, error, stdout } = spawnSync(
    process.execPath,
    [join(astro, "bin", "astro.mjs"), "build", "--outDir", outDir],
    {
      cwd: root,
      // Astro lists every page on its standard output. Warnings and errors go to the other.
      stdio: ["ignore", "pipe", "inherit"],
      encoding: "utf8",
      maxBuffer: Infinity,
      env: { ...process.env, BASE_PATH: base, ASTRO_TELEMETRY_DISABLED: "1" },
    },
  );
  if (status === 0) return;
  const lastLines = (stdout ?? "").trimEnd().split("\n").slice(-3).join("\n");
  throw new Error(`${lastLines}\nThe build failed: ${error?.message ?? "see above"}.`);
}
