import { applyEdit, shelve, type Edit } from "./apply-edit.ts";
import { applyRun, type Run } from "./apply-run.ts";
import { createJournal, type Journal } from "./journal.ts";
import { Observable } from "../shared/observable.ts";
import { StorageError, toStorageError } from "./storage-error.ts";
import { emptyWork, type Shelved, type WorkKey, type WorkRecord } from "./work-record.ts";
import { createWorkStore, type WorkStore } from "./work-store.ts";

const SAVE_DELAY_MILLISECONDS = 300;

export interface DraftOptions {
  key: WorkKey;
  starter: string;
  store?: WorkStore;
  journal?: Journal;
  /** How long anything waits for storage before carrying on without it. */
  patienceMilliseconds?: number;
}

export interface DraftState {
  source: string;
  /** The stored record, with the changes that are still on their way to it. */
  work: WorkRecord;
  unsaved: boolean;
  /** Closing the page now would lose an edit: not even the journal has it. */
  atRisk: boolean;
  error?: StorageError;
}

/** One workbench's hold on a piece of work. It keeps working in memory when storage does not. */
export class OpenDraft extends Observable<DraftState> {
  readonly #key: WorkKey;
  readonly #starter: string;
  readonly #store: WorkStore;
  readonly #journal: Journal;
  readonly #patience: number;
  // Not randomUUID, which a site served over plain HTTP does not have.
  readonly #writer = crypto.getRandomValues(new Uint32Array(3)).join("-");
  #sequence = 0;
  #loaded = false;
  #stored: WorkRecord;
  #base: string | undefined;
  #edit: Edit | undefined;
  #runs: Run[] = [];
  /** A journal entry that is on show because storage could not take it. */
  #inherited: Edit | undefined;
  #queue: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Opening writes nothing but edits left in the journal, and never rejects. */
  static async open(options: DraftOptions): Promise<OpenDraft> {
    const draft = new OpenDraft(options);
    await draft.#enqueue(() => draft.#load());
    return draft;
  }

  private constructor({ key, starter, store, journal, patienceMilliseconds }: DraftOptions) {
    super({ source: starter, work: emptyWork(key), unsaved: false, atRisk: false });
    this.#key = key;
    this.#starter = starter;
    this.#store = store ?? createWorkStore();
    this.#journal = journal ?? createJournal(key);
    this.#patience = patienceMilliseconds ?? 3_000;
    this.#stored = emptyWork(key);
  }

  edit(source: string): void {
    if (source !== this.state.source) this.#change(source, []);
  }

  reset(): void {
    this.#change(this.#starter, this.#toShelve(this.state.source, "reset"));
  }

  /** Brings back a shelved text or an attempt, and shelves the one that it replaces. */
  restore({ source }: { source: string }): void {
    const replaced = this.#toShelve(this.state.source, "replaced");
    this.#change(source, [...replaced, { source, reason: "replaced", at: Date.now() }]);
  }

  /** Settles a conflict in favour of the text on show. The other stays on the shelf. */
  decline({ source, at }: Shelved): void {
    this.#change(this.state.source, [{ source, reason: "replaced", at }]);
  }

  recordRun(run: Run): Promise<void> {
    this.#runs.push(run);
    this.#publish({});
    return this.save();
  }

  /** Resolves once all is saved, or storage has failed or kept it waiting too long. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    return this.#edit || this.#runs.length > 0
      ? this.#enqueue(() => this.#write())
      : Promise.resolve();
  }

  #toShelve(source: string, reason: "reset" | "replaced"): Shelved[] {
    return source === this.#starter ? [] : [{ source, reason, at: Date.now() }];
  }

  #change(source: string, toShelve: Shelved[]): void {
    this.#edit = {
      source,
      updatedAt: Date.now(),
      writer: this.#writer,
      sequence: ++this.#sequence,
      base: this.#base,
      shelve: toShelve.reduce(shelve, (this.#edit ?? this.#inherited)?.shelve ?? []),
    };
    const journalled = this.#journal.write(this.#edit);
    if (journalled && this.#inherited) this.#journal.remove(this.#inherited);
    this.#inherited = undefined;
    this.#publish({ source, atRisk: !journalled });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), journalled ? SAVE_DELAY_MILLISECONDS : 0);
  }

  async #load(): Promise<void> {
    // Until storage answers, the journal is all there is to show.
    const edits = this.#journal.read();
    this.#stored = edits.slice(0, -1).reduce(applyEdit, this.#stored);
    this.#inherited = edits.at(-1);
    this.#base = this.#inherited?.base;
    this.#publish({ source: this.#inherited?.source ?? this.#starter });

    this.#stored = await this.#store.read(this.#key);
    if (edits.length > 0) {
      this.#stored = await this.#store.update(this.#key, (work) => edits.reduce(applyEdit, work));
      for (const edit of edits) this.#journal.remove(edit);
      this.#inherited = undefined;
    }
    this.#loaded = true;
    // After a slow load the learner may be typing already. Their save will then keep both texts.
    if (this.#sequence > 0) return this.#publish({ error: undefined });
    this.#base = this.#stored.draft?.source;
    this.#publish({ source: this.#base ?? this.#starter, error: undefined });
  }

  async #write(): Promise<void> {
    const edit = this.#edit;
    const runs = [...this.#runs];
    if (!edit && runs.length === 0) return;
    this.#stored = await this.#store.update(this.#key, (work) =>
      runs.reduce(applyRun, edit ? applyEdit(work, edit) : work),
    );
    this.#runs = this.#runs.slice(runs.length);
    if (edit) {
      this.#base = edit.source;
      this.#journal.remove(edit);
      if (this.#edit === edit) this.#edit = undefined;
      else if (this.#edit) this.#edit = { ...this.#edit, base: edit.source };
    }
    this.#publish({ error: undefined, atRisk: this.state.atRisk && this.#edit !== undefined });
    // Storage has recovered from a failed load, and the saved draft is still not on show.
    if (!this.#loaded && this.#sequence === 0) await this.#load();
  }

  #enqueue(task: () => Promise<void>): Promise<void> {
    this.#queue = this.#queue
      .then(task)
      .catch((error: unknown) => this.#publish({ error: toStorageError(error) }));
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.#publish({ error: new StorageError("slow") });
        resolve();
      }, this.#patience);
      void this.#queue.then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  #publish(changes: Partial<DraftState>): void {
    const edit = this.#edit ?? this.#inherited;
    const work = this.#runs.reduce(applyRun, edit ? applyEdit(this.#stored, edit) : this.#stored);
    this.update({ ...changes, work, unsaved: edit !== undefined });
  }
}
