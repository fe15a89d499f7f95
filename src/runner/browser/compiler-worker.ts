import { initialize, transform } from "esbuild-wasm/esm/browser.js";
import { compile } from "../compile.ts";

let ready: Promise<void>;

// The first message is the compiler itself; each later one is a source to compile.
onmessage = async ({ data, ports: [reply] }: MessageEvent<WebAssembly.Module | string>) => {
  if (typeof data !== "string") {
    ready = initialize({ wasmModule: data, worker: false });
    return;
  }
  await ready;
  reply?.postMessage(await compile(data, transform).catch(() => undefined));
};
