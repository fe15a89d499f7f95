import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type * as Esbuild from "esbuild-wasm";
import type { Transform } from "../compile.ts";

/**
 * Starts the compiler that the site uses, inside this process. The package's Node entry would
 * start another process, which would outlive a kill.
 */
export async function loadCompiler(): Promise<Transform> {
  const require = createRequire(import.meta.url);
  Object.assign(globalThis, { self: globalThis });
  const esbuild = require("esbuild-wasm/lib/browser.js") as typeof Esbuild;
  const wasm = await readFile(require.resolve("esbuild-wasm/esbuild.wasm"));
  await esbuild.initialize({ wasmModule: await WebAssembly.compile(wasm), worker: false });
  return esbuild.transform;
}
