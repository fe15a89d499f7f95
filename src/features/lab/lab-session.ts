import { Observable } from "../../shared/observable.ts";
import type { OpenDraft } from "../../storage/open-draft.ts";
import { messageOf } from "../../shared/message-of.ts";
import type { Preset } from "./presets.ts";
import type { Recording } from "./record-program.ts";
import { fromFragment } from "./share-link.ts";

export interface LabServices {
  record(source: string, signal: AbortSignal): Promise<Recording>;
  fetchRecording(id: string): Promise<Recording>;
}

export interface LabState {
  /** A preset or a shared program on show. The draft is untouched until this is edited. */
  visitor?: { source: string; presetId?: string };
  recording?: Recording;
  /** Rises with each recording, so that the viewer starts again. */
  recordings: number;
  phase: "idle" | "running" | "stopped";
  error?: string;
}

/** The playground's state. Only the latest request may show its result. */
export class LabSession extends Observable<LabState> {
  readonly draft: OpenDraft;
  readonly #services: LabServices;
  #current: AbortController | undefined;

  constructor(draft: OpenDraft, services: LabServices) {
    super({ recordings: 0, phase: "idle" });
    this.draft = draft;
    this.#services = services;
  }

  get source(): string {
    return this.state.visitor?.source ?? this.draft.state.source;
  }

  edit(source: string): void {
    const { work, source: drafted } = this.draft.state;
    if (this.state.visitor && work.draft) {
      this.draft.decline({ source: drafted, reason: "replaced", at: Date.now() });
    }
    this.draft.edit(source);
    this.update({ visitor: undefined });
  }

  showDraft(): void {
    this.#begin();
    this.update({ visitor: undefined, recording: undefined });
  }

  async showPreset({ id }: Preset): Promise<void> {
    const signal = this.#begin();
    try {
      const recording = await this.#services.fetchRecording(id);
      if (signal.aborted) return;
      this.update({ visitor: { source: recording.source, presetId: id } });
      this.#show(recording);
    } catch (error) {
      this.#fail(signal, error, "The preset did not load. ");
    }
  }

  /** Shows the program in a link, without running it. False if the fragment is of another kind. */
  async showLink(fragment: string): Promise<boolean> {
    try {
      const source = await fromFragment(fragment);
      if (source === undefined) return false;
      this.#begin();
      this.update({ visitor: { source }, recording: undefined });
    } catch (error) {
      this.#fail(this.#begin(), error);
    }
    return true;
  }

  async run(): Promise<void> {
    const signal = this.#begin();
    const { source } = this;
    this.update({ phase: "running" });
    try {
      await this.draft.save();
      const recording = await this.#services.record(source, signal);
      if (!signal.aborted) this.#show(recording);
    } catch (error) {
      this.#fail(signal, error, "The sandbox did not load. ");
    }
  }

  stop(): void {
    if (this.state.phase !== "running") return;
    this.#begin();
    this.update({ phase: "stopped" });
  }

  #begin(): AbortSignal {
    this.#current?.abort();
    this.update({ phase: "idle", error: undefined });
    return (this.#current = new AbortController()).signal;
  }

  #show(recording: Recording): void {
    this.update({ phase: "idle", recording, recordings: this.state.recordings + 1 });
  }

  #fail(signal: AbortSignal, error: unknown, context: string = ""): void {
    const cause = messageOf(error);
    if (!signal.aborted) this.update({ phase: "idle", error: context + cause });
  }
}
