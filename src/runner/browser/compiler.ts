import wasmUrl from "esbuild-wasm/esbuild.wasm?url";
import type { Compilation, CompileRequest } from "../compile.ts";
import { COMPILER_CRASHED } from "../messages.ts";
import CompilerWorker from "./compiler-worker.ts?worker";
import { download, onceSuccessful } from "./download.ts";

/** Content-Length gives the compressed size, so progress is measured against this estimate. */
const APPROXIMATE_WASM_BYTES = 14_000_000;
const COMPILE_DEADLINE_MS = 30_000;

export const progressListeners = new Set<(fraction: number) => void>();

const loadWasm = onceSuccessful(async () => {
  const response = await download(wasmUrl, "the compiler");
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      received += chunk.length;
      const fraction = Math.min(received / APPROXIMATE_WASM_BYTES, 0.99);
      for (const listener of progressListeners) listener(fraction);
      next.enqueue(chunk);
    },
  });
  // A new response also supplies the content type, which some static hosts get wrong.
  const headers = { "Content-Type": "application/wasm" };
  const counted = new Response(response.body?.pipeThrough(counter), { headers });
  return WebAssembly.compileStreaming(counted).catch((cause: unknown) => {
    throw new Error("The compiler did not arrive whole, or this browser cannot run it.", { cause });
  });
});

let worker: Worker | undefined;

/** Compiles off the page's thread. A compiler that crashes or hangs is replaced. */
export async function compileInWorker(request: CompileRequest): Promise<Compilation> {
  const wasm = await loadWasm();
  if (!worker) {
    worker = new CompilerWorker();
    worker.postMessage(wasm);
  }
  const compiler = worker;
  const { port1, port2 } = new MessageChannel();
  const result = Promise.withResolvers<Compilation | undefined>();
  const giveUp = (): void => result.resolve(undefined);
  const deadline = setTimeout(giveUp, COMPILE_DEADLINE_MS);
  let didNotLoad = false;
  compiler.onerror = (event) => {
    event.preventDefault();
    // A script that fails to load gives a plain Event; one that throws gives an ErrorEvent.
    didNotLoad = !(event instanceof ErrorEvent);
    giveUp();
  };
  port1.onmessage = ({ data }: MessageEvent<Compilation | undefined>) => result.resolve(data);
  compiler.postMessage(request, [port2]);

  const compilation = await result.promise;
  clearTimeout(deadline);
  port1.close();
  if (compilation) return compilation;
  compiler.terminate();
  if (worker === compiler) worker = undefined;
  if (didNotLoad)
    throw new Error("Could not download the compiler: check your connection and reload the page.");
  return { fault: { verdict: "crashed", message: COMPILER_CRASHED } };
}
