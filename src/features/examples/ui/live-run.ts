import { EXAMPLE_SEED } from "../../../course/examples/example-seed.ts";
import { PROGRAM_TASK, type RunResult, type Task } from "../task.ts";
import { Observable } from "../../../shared/observable.ts";
import { gradeInBrowser } from "../../../runner/browser/index.ts";
import { messageOf } from "../../../shared/message-of.ts";

export type LiveState =
  | { phase: "idle" | "running" | "stopped" }
  | { phase: "finished"; source: string; result: RunResult };

/** Runs edited code in the sandbox. Only the latest run may report. */
export class LiveRun extends Observable<{ run: LiveState }> {
  readonly #task: Task;
  #current: AbortController | undefined;

  constructor(task: Task = PROGRAM_TASK) {
    super({ run: { phase: "idle" } });
    this.#task = task;
  }

  async start(source: string): Promise<void> {
    this.#current?.abort();
    const { signal } = (this.#current = new AbortController());
    this.update({ run: { phase: "running" } });
    let result: RunResult;
    try {
      const { suite } = this.#task;
      const report = await gradeInBrowser({ source, suite, seed: EXAMPLE_SEED, signal });
      if (signal.aborted) return;
      result = this.#task.read(report);
    } catch (error) {
      const cause = messageOf(error);
      result = { output: "", problem: `The sandbox did not load. ${cause}` };
    }
    if (!signal.aborted) this.update({ run: { phase: "finished", source, result } });
  }

  stop(): void {
    if (this.state.run.phase !== "running") return;
    this.#current?.abort();
    this.update({ run: { phase: "stopped" } });
  }
}
