import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Marks a folder as a built site, and records what it was built from. */
export const stampFile = ".samekey-build";

const sources = [
  "astro.config.mjs",
  "package-lock.json",
  "tsconfig.json",
  "content",
  "exercises",
  "graders",
  "public",
  "src",
];

/** A digest of all that a build depends on. It reads contents, since a checkout resets times. */
export function fingerprintSources(root: string, base: string): string {
  const hash = createHash("sha256").update(base);
  const visit = (path: string): void => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const name of readdirSync(join(root, path)).sort()) visit(`${path}/${name}`);
    } else if (stats) {
      hash.update(`\0${path}\0${stats.size}\0`).update(readFileSync(join(root, path)));
    }
  };
  sources.forEach(visit);
  return hash.digest("hex");
}

export function writeStamp(directory: string, fingerprint: string): void {
  writeFileSync(join(directory, stampFile), fingerprint);
}

export function isBuiltFrom(directory: string, fingerprint: string): boolean {
  const stamp = join(directory, stampFile);
  return existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint;
}
