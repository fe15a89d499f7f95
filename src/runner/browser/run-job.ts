import { LIMITS } from "../limits.ts";
import { OUT_OF_MEMORY } from "../messages.ts";
import type { Job, RunnerMessage } from "../protocol.ts";
import type { ReportBuilder } from "../report-builder.ts";
import type { Report } from "../report/report.ts";
import { readyWorker, replaceWorker } from "./worker-supply.ts";

const PING_PATIENCE_MS = 2_500;

/** Runs a job in the worker, which is killed at the deadline, on abort, or if the job spoils it. */
export async function runJob(
  job: Job,
  builder: ReportBuilder,
  signal?: AbortSignal,
): Promise<Report> {
  const worker = await readyWorker();
  signal?.throwIfAborted();
  let isReusable = false;
  const ending = Promise.withResolvers<Report | undefined>();
  const interrupt = (): void => ending.resolve(undefined);
  const deadline = setTimeout(interrupt, LIMITS.runMilliseconds);
  signal?.addEventListener("abort", interrupt);
  worker.port.onmessage = ({ data }: MessageEvent<RunnerMessage>) => {
    if (data.type === "finished") isReusable = data.isReusable === true;
    const report = builder.receive(data);
    if (report) ending.resolve(report);
  };
  worker.port.postMessage(job);

  const report = await ending.promise;
  clearTimeout(deadline);
  signal?.removeEventListener("abort", interrupt);
  worker.port.onmessage = null;
  try {
    if (report) return report;
    signal?.throwIfAborted();
    return (await worker.frame.isAlive(PING_PATIENCE_MS))
      ? builder.timedOut()
      : builder.faulted({ verdict: "crashed", message: OUT_OF_MEMORY });
  } finally {
    if (!isReusable) replaceWorker(worker, { frameToo: !report });
  }
}
