import type { ExercisePayload } from "../../course/exercise-payload.ts";
import type { Report } from "../../runner/report/report.ts";
import { freshSeed } from "../../runner/seed.ts";
import { gradeWithKeptSeed } from "../../runner/grade-with-kept-seed.ts";
import { Observable } from "../../shared/observable.ts";
import type { OpenDraft } from "../../storage/open-draft.ts";
import { persistStorage } from "../../storage/persist-storage.ts";
import { gradeInBrowser, warmUp } from "../../runner/browser/index.ts";
import { messageOf } from "../../shared/message-of.ts";
import { rehearse } from "./rehearse.ts";

export type RunStatus =
  | { phase: "idle" | "running" | "stopped" }
  | { phase: "broken"; message: string }
  | { phase: "finished"; report: Report; source: string };

export type CompilerStatus =
  | { phase: "loading"; fraction: number }
  | { phase: "ready" }
  | { phase: "failed"; message: string };

/** Takes a draft through saving, grading and recording. Only the latest run may report. */
export class RunController extends Observable<{ run: RunStatus; compiler: CompilerStatus }> {
  readonly #exercise: ExercisePayload;
  readonly #draft: OpenDraft;
  #current: AbortController | undefined;

  constructor(exercise: ExercisePayload, draft: OpenDraft) {
    super({ run: { phase: "idle" }, compiler: { phase: "loading", fraction: 0 } });
    this.#exercise = exercise;
    this.#draft = draft;
  }

  async warmUp(): Promise<void> {
    const showProgress = (fraction: number): void =>
      this.update({ compiler: { phase: "loading", fraction } });
    try {
      showProgress(0);
      await warmUp((fraction) => {
        if (this.state.compiler.phase === "loading") showProgress(fraction);
      });
      this.update({ compiler: { phase: "ready" } });
      void rehearse(this.#exercise, () => this.state.run.phase === "idle");
    } catch (error) {
      this.update({ compiler: { phase: "failed", message: messageOf(error) } });
    }
  }

  async run(onReport?: (report: Report, source: string) => void): Promise<void> {
    this.#current?.abort();
    const { signal } = (this.#current = new AbortController());
    const { suite, revision } = this.#exercise;
    const { source } = this.#draft.state;
    this.update({ run: { phase: "running" } });
    if (this.state.compiler.phase === "failed") void this.warmUp();

    let report: Report;
    try {
      await this.#draft.save();
      signal.throwIfAborted();
      report = await gradeWithKeptSeed(
        (seed) => gradeInBrowser({ source, suite, seed, signal }),
        this.#draft.state.work.failingSeed,
        freshSeed,
      );
    } catch (error) {
      if (!signal.aborted) this.update({ run: { phase: "broken", message: messageOf(error) } });
      return;
    }
    if (signal.aborted) return;
    persistStorage();
    // Recorded first, so that a verdict which the learner has seen survives a reload.
    await this.#draft.recordRun({ source, revision, report, at: Date.now() });
    if (signal.aborted) return;
    this.update({ run: { phase: "finished", report, source } });
    onReport?.(report, source);
  }

  stop(): void {
    if (this.state.run.phase !== "running") return;
    this.#current?.abort();
    this.update({ run: { phase: "stopped" } });
  }
}
