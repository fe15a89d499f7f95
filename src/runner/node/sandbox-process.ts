import { type ChildProcess, fork } from "node:child_process";
import { LIMITS } from "../limits.ts";
import { COMPILER_CRASHED, OUT_OF_MEMORY } from "../messages.ts";
import { ReportBuilder } from "../report-builder.ts";
import type { Report } from "../report/report.ts";
import type { GradingRequest } from "../request.ts";
import type { ChildMessage, ParentMessage } from "./child-protocol.ts";

/** The child measures processor time. This ends one that has stopped answering altogether. */
const BACKSTOP_MS = 12 * LIMITS.runMilliseconds;

const ENGINE_FLAGS = [
  // isolated-vm requires this.
  "--no-node-snapshot",
  // Runs are short: optimising the compiler, or code that is only warm, costs more than it saves.
  "--liftoff-only",
  "--invocation-count-for-maglev=5000",
  "--invocation-count-for-turbofan=30000",
];

export interface SandboxFiles {
  /** The path of the child's entry module. */
  childModule: string;
  /** The bundled runner's source. */
  runner: string;
}

/** One child process. After a timeout or a crash it is killed, and is no longer `isAlive`. */
export class SandboxProcess {
  readonly #child: ChildProcess;
  #ready = Promise.withResolvers<void>();
  #errorText = "";
  #isAlive = true;
  #onMessage: (message: ChildMessage) => void = () => {};
  #onExit: () => void = () => {};

  constructor({ childModule, runner }: SandboxFiles) {
    this.#child = fork(childModule, {
      execArgv: ENGINE_FLAGS,
      // A fixed locale and time zone give every instructor's machine the same verdicts.
      env: { LANG: "en_US.UTF-8", TZ: "UTC", SystemRoot: process.env.SystemRoot },
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#child.stderr?.on("data", (chunk: Buffer) => {
      this.#errorText = (this.#errorText + chunk.toString()).slice(-2_000);
    });
    this.#child.on("message", (message: ChildMessage) => {
      if (message.type === "ready") this.#ready.resolve();
      else this.#onMessage(message);
    });
    for (const event of ["close", "error"]) {
      this.#child.on(event, () => {
        this.#isAlive = false;
        this.#ready.resolve();
        this.#onExit();
      });
    }
    this.#send({ type: "init", runner });
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** Rejects only when the sandbox itself cannot start; any fault of the answer is a report. */
  async grade(request: GradingRequest): Promise<Report> {
    await this.#ready.promise;
    if (!this.#isAlive) throw new Error(`The sandbox did not start.\n${this.#errorText}`);
    this.#ready = Promise.withResolvers();

    const builder = new ReportBuilder(request);
    const { promise, resolve } = Promise.withResolvers<Report>();
    const finish = (report: Report): void => {
      clearTimeout(backstop);
      this.#onMessage = this.#onExit = () => {};
      resolve(report);
    };
    const abandon = (report: Report): void => {
      finish(report);
      this.kill();
    };
    const backstop = setTimeout(() => abandon(builder.timedOut()), BACKSTOP_MS);

    let crashMessage = COMPILER_CRASHED;
    this.#onExit = () => finish(builder.faulted({ verdict: "crashed", message: crashMessage }));
    this.#onMessage = (message) => {
      if (message.type === "compiled") {
        builder.useOrigins(message.origins);
        // From here on, the engine aborts only when an allocation fails.
        crashMessage = OUT_OF_MEMORY;
      } else if (message.type === "over-time") abandon(builder.timedOut());
      else if (message.type === "broken") abandon(builder.faulted(message.fault));
      else if (message.type !== "ready") {
        const report = builder.receive(message);
        if (report) finish(report);
      }
    };
    this.#send({ type: "grade", ...request });
    return promise;
  }

  kill(): void {
    this.#isAlive = false;
    this.#child.kill("SIGKILL");
  }

  #send(message: ParentMessage): void {
    this.#child.send(message);
  }
}
