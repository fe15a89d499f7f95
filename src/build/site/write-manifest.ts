import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../shared/node/list-files.ts";
import { type Manifest, MANIFEST_FILE, WORKER_FILE } from "../../features/offline/manifest.ts";

const HIDDEN = /(^|\/)\./;
const OTHER_SCRIPTS_FONT = /-(cyrillic|greek|vietnamese)-.*\.woff2$/;
const NOT_COPIED = [MANIFEST_FILE, WORKER_FILE, "404.html", "pagefind/wasm.unknown.pagefind"];

/** Lists a finished site for its offline copy. Call it again after any change to the folder. */
export function writeOfflineManifest(site: string): Manifest {
  const files = listFiles(site)
    .filter((file) => !NOT_COPIED.includes(file))
    .filter((file) => !HIDDEN.test(file) && !OTHER_SCRIPTS_FONT.test(file))
    .map((file) => {
      const content = readFileSync(join(site, file));
      const path = file.replace(/(^|\/)index\.html$/, "$1");
      return { path, bytes: content.length, sha256: sha256(content) };
    });
  const manifest = { version: sha256(JSON.stringify(files)).slice(0, 16), files };
  writeFileSync(join(site, MANIFEST_FILE), JSON.stringify(manifest));
  return manifest;
}

function sha256(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
