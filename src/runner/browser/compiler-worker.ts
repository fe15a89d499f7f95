import { initialize, transform } from "esbuild-wasm/esm/browser.js";
import { compile, type CompileRequest } from "../compile.ts";

let ready: Promise<void>;

// The first message is the compiler itself; each later one is a source to compile.
onmessage = async ({ data, ports: [reply] }: MessageEvent<WebAssembly.Module | CompileRequest>) => {
  if (!("source" in data)) {
    ready = initialize({ wasmModule: data, worker: false });
    return;
  }
  await ready;
  reply?.postMessage(await compile(data, transform).catch(() => undefined));
};
