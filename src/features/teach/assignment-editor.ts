import { Observable } from "../../shared/observable.ts";
import { blankForm, buildAssignment, freshId, isBlank, toForm } from "./assignment-form.ts";
import type { Assignment } from "../../marking/assignment.ts";
import { entriesOf, type CatalogueEntry } from "../homework/catalogue.ts";
import {
  readRecords,
  type AssignmentForm,
  type HomeworkStore,
  type RecordOf,
} from "../homework/homework-store.ts";

interface EditorState {
  slot: string;
  form: AssignmentForm;
  stored: boolean;
}

/** An instructor's assignments, one of them open. Opening another never discards it. */
export class AssignmentEditor extends Observable<EditorState> {
  readonly catalogue: CatalogueEntry[];
  readonly readyMade: Assignment[];
  readonly #store: HomeworkStore;

  constructor(store: HomeworkStore, catalogue: CatalogueEntry[], readyMade: Assignment[]) {
    const { slot = freshId(), form = blankForm() } = readRecords(store, "authored")[0] ?? {};
    super({ slot, form, stored: true });
    this.#store = store;
    this.catalogue = catalogue;
    this.readyMade = readyMade;
  }

  others(): RecordOf<"authored">[] {
    return this.#all().filter(({ slot, form }) => slot !== this.state.slot && !isBlank(form));
  }

  edit(form: AssignmentForm, slot: string = this.state.slot): void {
    // The newest record is the one that a reload opens, even if the clock has gone back.
    const updatedAt = Math.max(Date.now(), (this.#all()[0]?.updatedAt ?? 0) + 1);
    const stored = this.#store.write({ version: 1, kind: "authored", updatedAt, slot, form });
    this.update({ slot, form, stored });
  }

  startNew(): void {
    this.#openBeside(blankForm(this.state.form.due.timeZone));
  }

  /** Keeps the id, unless it is a ready-made one's. Throws a FileProblem and changes nothing. */
  load(assignment: Assignment): void {
    entriesOf(assignment, this.catalogue);
    const form = toForm(assignment);
    if (this.readyMade.some(({ id }) => id === assignment.id)) form.id = freshId();
    const same = this.#all().find((each) => this.#toFile(each.form) === this.#toFile(form));
    if (same) this.edit(same.form, same.slot);
    else this.#openBeside(form);
  }

  /** Takes up what another tab has written to the open assignment. */
  refresh(): void {
    const latest = this.#all().find(({ slot }) => slot === this.state.slot);
    this.update({ form: latest?.form ?? this.state.form });
  }

  #openBeside(form: AssignmentForm): void {
    this.edit(form, isBlank(this.state.form) ? this.state.slot : freshId());
  }

  #toFile(form: AssignmentForm): string {
    return JSON.stringify(buildAssignment(form, this.catalogue).assignment ?? form);
  }

  #all(): RecordOf<"authored">[] {
    return readRecords(this.#store, "authored");
  }
}
