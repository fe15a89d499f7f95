import { sitePath } from "../../shared/site-path.ts";
import { download, onceSuccessful } from "./download.ts";
import { type RunnerWorker, SandboxFrame } from "./sandbox-frame.ts";

const loadRunnerScript = onceSuccessful(async () =>
  (await download(sitePath("sandbox/runner.js"), "the test runner")).text(),
);

let frame: SandboxFrame | undefined;
let current: Promise<RunnerWorker> | undefined;

async function startWorker(): Promise<RunnerWorker> {
  const script = await loadRunnerScript();
  frame ??= new SandboxFrame(script);
  return frame.startWorker();
}

/** The worker for the next run. It is kept while runs end cleanly, since a warm one is far faster. */
export function readyWorker(): Promise<RunnerWorker> {
  if (current) return current;
  const worker = (current = startWorker());
  worker.catch(() => {
    if (current === worker) forget({ frameToo: true });
  });
  return worker;
}

/** Kills a worker and starts its successor. After a runaway answer the frame may be dead too. */
export function replaceWorker(worker: RunnerWorker, options: { frameToo: boolean }): void {
  worker.stop();
  forget(options);
  void readyWorker();
}

function forget({ frameToo }: { frameToo: boolean }): void {
  current = undefined;
  if (!frameToo) return;
  frame?.remove();
  frame = undefined;
}
