import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { PROJECT_ROOT } from "../../src/shared/node/project-root.ts";
import { bundleRunner } from "../../src/runner/node/bundle-runner.ts";
import { type ServedSite, serveSite } from "../../src/build/serve/serve-site.ts";
import { byAddress } from "./launch.ts";

const PAGE = `<!doctype html><meta charset="utf-8"><body><script type="module" src="harness-page.js"></script>`;

/** Builds harness-page.ts, with the files that the sandbox downloads, and serves it. */
export async function serveHarness(): Promise<ServedSite> {
  const directory = mkdtempSync(join(tmpdir(), "samekey-harness-"));
  await bundle(join(import.meta.dirname, "harness-page.ts"), directory);
  mkdirSync(join(directory, "sandbox"));
  writeFileSync(join(directory, "sandbox/runner.js"), await bundleRunner(PROJECT_ROOT, "browser"));
  writeFileSync(join(directory, "index.html"), PAGE);
  const site = await serveSite({ directory, port: 0, base: "/" });
  return {
    url: byAddress(site.url),
    close: () => site.close().finally(() => rmSync(directory, { recursive: true })),
  };
}

async function bundle(entry: string, directory: string): Promise<void> {
  await build({
    entryPoints: [entry],
    outdir: directory,
    bundle: true,
    format: "esm",
    define: { "import.meta.env.BASE_URL": '"/"' },
    plugins: [viteImports(directory)],
  });
}

/** Does what Vite does for imports that end in `?url` or `?worker`. */
function viteImports(directory: string): Plugin {
  return {
    name: "vite-imports",
    setup(bundler) {
      bundler.onResolve({ filter: /\?(url|worker)$/ }, ({ path, importer }) => {
        const [file = "", kind] = path.split("?");
        return { path: createRequire(importer).resolve(file), namespace: kind };
      });
      bundler.onLoad({ filter: /./, namespace: "url" }, ({ path }) => {
        copyFileSync(path, join(directory, basename(path)));
        return { contents: `export default "/${basename(path)}";` };
      });
      bundler.onLoad({ filter: /./, namespace: "worker" }, async ({ path }) => {
        await bundle(path, directory);
        const worker = `new Worker("/${basename(path, ".ts")}.js", { type: "module" })`;
        return { contents: `export default function () { return ${worker}; }` };
      });
    },
  };
}
