import { availableParallelism } from "node:os";
import { refusalOf } from "../refusal.ts";
import type { Report } from "../report/report.ts";
import type { GradingRequest } from "../request.ts";
import { type SandboxFiles, SandboxProcess } from "./sandbox-process.ts";

/** Grades answers in child processes, which it starts as needed and replaces when they die. */
export class SandboxPool {
  readonly size: number;
  readonly #files: SandboxFiles;
  readonly #processes = new Set<SandboxProcess>();
  readonly #idle: SandboxProcess[] = [];
  readonly #lastAuthors = new WeakMap<SandboxProcess, string | undefined>();
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #isClosed = false;

  constructor(files: SandboxFiles, size: number = availableParallelism()) {
    this.#files = files;
    this.size = size;
  }

  async grade(request: GradingRequest): Promise<Report> {
    const refusal = refusalOf(request.source, request.seed);
    if (refusal) return refusal;

    if (this.#running < this.size) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      const sandbox = this.#take(request.author);
      this.#lastAuthors.set(sandbox, request.author);
      const report = await sandbox.grade(request);
      this.#idle.push(sandbox);
      return report;
    } finally {
      // The turn passes straight to the next in line, so nobody can slip in between.
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  close(): void {
    this.#isClosed = true;
    for (const sandbox of this.#processes) sandbox.kill();
  }

  /** Prefers the process in which this author's context is still warm. */
  #take(author: string | undefined): SandboxProcess {
    if (this.#isClosed) throw new Error("The sandbox pool is closed.");
    const warm = this.#idle.findLastIndex((sandbox) => this.#lastAuthors.get(sandbox) === author);
    if (warm >= 0) this.#idle.push(...this.#idle.splice(warm, 1));
    for (let sandbox = this.#idle.pop(); sandbox; sandbox = this.#idle.pop()) {
      if (sandbox.isAlive) return sandbox;
      this.#processes.delete(sandbox);
    }
    const sandbox = new SandboxProcess(this.#files);
    this.#processes.add(sandbox);
    return sandbox;
  }
}
