// The process that holds the isolates. It grades one answer at a time for its parent.
import {
  type Compilation,
  compile,
  type CompileRequest,
  toCompileRequest,
  type Transform,
} from "../compile.ts";
import { LIMITS } from "../limits.ts";
import { OUT_OF_MEMORY } from "../messages.ts";
import type { GradingRequest } from "../request.ts";
import type { ChildMessage, ParentMessage } from "./child-protocol.ts";
import { loadCompiler } from "./load-compiler.ts";
import { RunnerIsolate } from "./runner-isolate.ts";

const WATCH_EVERY_MS = 50;
/** The isolate enforces the limit. This catches a single allocation that overshoots it by far. */
const MAX_GROWTH_BYTES = 2 * LIMITS.memoryMegabytes * 2 ** 20;

const compiler: Promise<Transform> = loadCompiler();
let isolate: RunnerIsolate;
let last: (CompileRequest & { compiled: Compilation }) | undefined;

function send(message: ChildMessage): void {
  if (process.connected) process.send?.(message);
}

function reportOutOfMemory(): void {
  send({ type: "broken", fault: { verdict: "crashed", message: OUT_OF_MEMORY } });
}

async function start(runnerScript: string): Promise<void> {
  isolate = new RunnerIsolate(runnerScript, reportOutOfMemory);
  await compiler;
  send({ type: "ready" });
}

/** Time counts only while the processor is ours, so a busy machine does not fail a right answer. */
function watchLimits(milliseconds: number = LIMITS.runMilliseconds): NodeJS.Timeout {
  const start = {
    time: performance.now(),
    cpu: process.cpuUsage(),
    memory: process.memoryUsage.rss(),
  };
  return setInterval(() => {
    const { user, system } = process.cpuUsage(start.cpu);
    const elapsed = Math.min(performance.now() - start.time, (user + system) / 1000);
    if (process.memoryUsage.rss() - start.memory > MAX_GROWTH_BYTES) reportOutOfMemory();
    else if (elapsed > milliseconds) send({ type: "over-time" });
  }, WATCH_EVERY_MS);
}

async function grade(request: GradingRequest): Promise<void> {
  const { suite, seed, author, milliseconds } = request;
  const wanted = toCompileRequest(request);
  // One answer is often run on several seeds in a row.
  if (last?.source !== wanted.source || last.isMetered !== wanted.isMetered) {
    last = { ...wanted, compiled: await compile(wanted, await compiler) };
  }
  const { compiled } = last;
  if ("fault" in compiled) {
    send({ type: "finished", fault: compiled.fault });
    return send({ type: "ready" });
  }
  isolate.prepareFor(author);
  const { origins, ...program } = compiled;
  send({ type: "compiled", origins });

  const watch = watchLimits(milliseconds);
  const survived = await isolate.run({ ...program, suite, seed }, send);
  clearInterval(watch);
  if (survived) send({ type: "ready" });
  else reportOutOfMemory();
}

process.on("message", (message: ParentMessage) => {
  void (message.type === "init" ? start(message.runner) : grade(message));
});

// A plain exit would wait for a running isolate.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
