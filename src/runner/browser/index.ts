import { toCompileRequest } from "../compile.ts";
import { refusalOf } from "../refusal.ts";
import { ReportBuilder } from "../report-builder.ts";
import type { Report } from "../report/report.ts";
import type { GradingRequest } from "../request.ts";
import { compileInWorker, progressListeners } from "./compiler.ts";
import { onceSuccessful } from "./download.ts";
import { runJob } from "./run-job.ts";
import { readyWorker } from "./worker-supply.ts";

/** Compiling anything once takes the compiler through its slow first run. */
const WARM_UP_SOURCE =
  "export class A { constructor(readonly x: number) {} f(): number { return 1; } }";

const loadEverything = onceSuccessful(async () => {
  await Promise.all([compileInWorker({ source: WARM_UP_SOURCE, isMetered: true }), readyWorker()]);
});

/** Downloads the compiler and prepares a worker. It may be called again after a failure. */
export async function warmUp(onProgress: (fraction: number) => void = () => {}): Promise<void> {
  progressListeners.add(onProgress);
  try {
    await loadEverything();
    onProgress(1);
  } finally {
    progressListeners.delete(onProgress);
  }
}

/** Runs take turns, so that one run's endless loop cannot use up another's time. */
let previousRun: Promise<unknown> = Promise.resolve();

/** Every fault of the answer is a report. Rejects on abort, or if the sandbox cannot be loaded. */
export function gradeInBrowser(
  request: GradingRequest & { signal?: AbortSignal },
): Promise<Report> {
  const { signal } = request;
  const run = previousRun.then(() => grade(request, signal));
  previousRun = run.catch(() => {});
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason), { once: true });
    run.then(resolve, reject);
  });
}

async function grade(request: GradingRequest, signal?: AbortSignal): Promise<Report> {
  const { source, suite, seed } = request;
  const refusal = refusalOf(source, seed);
  if (refusal) return refusal;
  await loadEverything();
  const builder = new ReportBuilder(request);
  const compiled = await compileInWorker(toCompileRequest(request));
  if ("fault" in compiled) return builder.faulted(compiled.fault);
  const { origins, ...program } = compiled;
  builder.useOrigins(origins);
  return runJob({ ...program, suite, seed }, builder, signal);
}
