import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import { WORKER_FILE } from "../../features/offline/manifest.ts";
import { PROJECT_ROOT } from "../../shared/node/project-root.ts";
import { writeOfflineManifest } from "../site/write-manifest.ts";

/** Adds the service worker and the manifest. It must follow every integration that writes files. */
export function offlineCopy(): AstroIntegration {
  return {
    name: "offline-copy",
    hooks: {
      "astro:build:done": async ({ dir }) => {
        const site = fileURLToPath(dir);
        await build({
          entryPoints: [join(PROJECT_ROOT, "src/features/offline/worker.ts")],
          outfile: join(site, WORKER_FILE),
          bundle: true,
          minify: true,
        });
        writeOfflineManifest(site);
      },
    },
  };
}
