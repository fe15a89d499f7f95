import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PLACEHOLDER_BASE } from "../site/placeholder-base.ts";
import { writeOfflineManifest } from "../site/write-manifest.ts";
import { listFiles } from "../../shared/node/list-files.ts";

const TEXT_FILE = /\.(html|css|js|json|svg)$/;

/** Copies a site that was built for the placeholder base, making it a site for `base`. */
export function copySite(from: string, to: string, base: string): void {
  if (!existsSync(from)) throw new Error("This copy of samekey does not include the site.");
  for (const file of listFiles(from)) {
    const source = join(from, file);
    const target = join(to, file);
    mkdirSync(dirname(target), { recursive: true });
    if (TEXT_FILE.test(file)) {
      writeFileSync(
        target,
        readFileSync(source, "utf8").replaceAll(PLACEHOLDER_BASE, () => base),
      );
    } else {
      copyFileSync(source, target);
    }
  }
  writeOfflineManifest(to);
}
