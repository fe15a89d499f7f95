// The worker inside the sandboxed frame. It talks only through a private port.
import type { Job, RunnerMessage } from "../protocol.ts";
import { createRunner } from "../runtime/create-runner.ts";

// Virtual timers cannot say when pending promises have had their turn. A message can.
const turns = new MessageChannel();

addEventListener(
  "message",
  ({ ports: [port] }: MessageEvent) => {
    if (!port) return;
    addEventListener("unhandledrejection", (event) => {
      // An answer's stray rejection is not the page's error.
      event.preventDefault();
      port.postMessage({ type: "unhandled-rejection" } satisfies RunnerMessage);
    });
    const runner = createRunner((message) => port.postMessage(message));
    turns.port1.onmessage = () => {
      if (runner.advance()) turns.port2.postMessage(null);
    };
    port.onmessage = ({ data: job }: MessageEvent<Job>) => {
      runner.start(job);
      turns.port2.postMessage(null);
    };
    port.postMessage("ready");
  },
  { once: true },
);
