import { OpenDraft } from "./open-draft.ts";
import type { WorkKey } from "./work-record.ts";
import { createWorkStore } from "./work-store.ts";

/** Holds each draft for the life of the page, since memory may be its only copy. */
export class DraftPool {
  readonly #store = createWorkStore();
  readonly #held = new Map<string, OpenDraft>();
  readonly #onHold: (draft: OpenDraft) => void;

  constructor(onHold: (draft: OpenDraft) => void = () => {}) {
    this.#onHold = onHold;
  }

  /** The held draft, or a new one if another tab has saved newer text. */
  async latest(key: WorkKey, starter: string): Promise<OpenDraft> {
    const name = JSON.stringify([key.scope, key.exerciseId]);
    const before = this.#held.get(name);
    await before?.save();
    if (before?.state.unsaved) return before;

    const source = before?.state.source;
    const fresh = await OpenDraft.open({ key, starter, store: this.#store });
    // The learner may have typed, or another call finished, while that was opening.
    const held = this.#held.get(name);
    if (held && (held !== before || held.state.source !== source)) return held;
    // With no draft, storage has failed or been cleared, and the held text is all there is.
    if (held && (!fresh.state.work.draft || fresh.state.source === source)) return held;
    this.#held.set(name, fresh);
    this.#onHold(fresh);
    return fresh;
  }
}
