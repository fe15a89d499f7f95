import type { ExercisePayload } from "../../course/exercise-payload.ts";
import type { Report } from "../../runner/report/report.ts";
import { normaliseText } from "../../shared/normalise-text.ts";
import type { DraftPool } from "../../storage/draft-pool.ts";
import { Observable } from "../../shared/observable.ts";
import type { OpenDraft } from "../../storage/open-draft.ts";
import type { Assignment } from "../../marking/assignment.ts";
import type { CatalogueEntry } from "./catalogue.ts";
import { homeworkKey } from "./homework-key.ts";
import {
  readRecords,
  type HomeworkRecord,
  type HomeworkStore,
  type RecordOf,
} from "./homework-store.ts";
import { carriedAssignment } from "./parse-homework-file.ts";
import { standingOf, type Standing } from "./standing.ts";
import type { Submission } from "../../marking/submission.ts";
import { FileProblem } from "../../shared/versioned-file.ts";
import { count, titleOf } from "../../shared/wording.ts";

export interface HomeworkItem {
  entry: CatalogueEntry;
  exercise: ExercisePayload;
  points: number;
  draft: OpenDraft;
}

export interface Student {
  name: string;
  id: string;
}

interface HomeworkState {
  items: HomeworkItem[];
  student: Student;
  runs: RecordOf<"run">[];
  /** False once the browser has refused a write. */
  stored: boolean;
}

/** A student's hold on one assignment. Every draft is in memory, so it works without storage. */
export class OpenHomework extends Observable<HomeworkState> {
  readonly assignment: Assignment;
  readonly #store: HomeworkStore;
  readonly #drafts: DraftPool;

  constructor(
    assignment: Assignment,
    items: HomeworkItem[],
    store: HomeworkStore,
    drafts: DraftPool,
  ) {
    const stored = store.write({ version: 1, kind: "opened", updatedAt: Date.now(), assignment });
    super({ items, stored, ...readProgress(store, assignment) });
    this.assignment = assignment;
    this.#store = store;
    this.#drafts = drafts;
  }

  standing({ draft, exercise, points }: HomeworkItem): Standing {
    const run = this.state.runs.find(({ exerciseId }) => exerciseId === exercise.id);
    return standingOf(draft.state.source, exercise, points, run);
  }

  setStudent({ name, id }: Student): void {
    this.#write({ version: 1, kind: "student", updatedAt: Date.now(), name, id });
  }

  recordRun(exercise: ExercisePayload, { verdict, tests }: Report, source: string): void {
    this.#write({
      version: 1,
      kind: "run",
      updatedAt: Date.now(),
      assignmentId: this.assignment.id,
      exerciseId: exercise.id,
      revision: exercise.revision,
      source,
      verdict,
      tests: tests.map(({ name, group, status }) => ({ name, group, status })),
    });
  }

  /** Takes up what other tabs have written. */
  async refresh(): Promise<void> {
    const items = await Promise.all(
      this.state.items.map(async (item) => ({
        ...item,
        draft: await this.#drafts.latest(
          homeworkKey(this.assignment.id, item.exercise.id),
          item.exercise.starter,
        ),
      })),
    );
    this.update({ items, ...readProgress(this.#store, this.assignment) });
  }

  async toSubmission(): Promise<Submission> {
    await this.refresh();
    const { items, student } = this.state;
    const answered = items.filter(({ draft, exercise }) => draft.state.source !== exercise.starter);
    return {
      format: "samekey-submission",
      version: 1,
      assignment: this.assignment.id,
      student: { name: student.name.trim(), id: student.id.trim() },
      answers: Object.fromEntries(
        answered.map(({ exercise, draft }) => [exercise.id, draft.state.source]),
      ),
      assignmentFile: this.assignment,
    };
  }

  /** Puts a submission's answers in the editors, and says what that changed. */
  async load(submission: Submission): Promise<string[]> {
    if (submission.assignment !== this.assignment.id) {
      const other = carriedAssignment(submission);
      throw new FileProblem(
        `This submission is for another assignment${other ? `, “${titleOf(other)}”` : ""} (id ${submission.assignment.slice(0, 200)}).`,
      );
    }
    await this.refresh();
    const answers = new Map(Object.entries(submission.answers));
    const notes: string[] = [];
    let loaded = 0;
    for (const { exercise, draft } of this.state.items) {
      const source = normaliseText(answers.get(exercise.id) ?? "");
      answers.delete(exercise.id);
      if (source.trim() === "" || source === exercise.starter) continue;
      loaded++;
      const present = draft.state.source;
      if (source === normaliseText(present)) continue;
      draft.restore({ source });
      if (present !== exercise.starter) {
        notes.push(
          `“${exercise.title}” had different code here. It is now under “Earlier versions”.`,
        );
      }
    }
    if (answers.size > 0) {
      notes.push(
        `Left out ${count(answers.size, "answer")} to exercises that this assignment does not have.`,
      );
    }
    notes.push(...this.#adoptStudent(submission.student));
    await Promise.all(this.state.items.map(({ draft }) => draft.save()));
    return [`Loaded ${count(loaded, "answer")}.`, ...notes];
  }

  #adoptStudent(loaded: Student): string[] {
    const old = this.state.student;
    const student = { name: loaded.name || old.name, id: loaded.id || old.id };
    this.setStudent(student);
    const changed = (["name", "id"] as const).filter(
      (field) => old[field].trim() !== "" && old[field].trim() !== student[field].trim(),
    );
    return changed.map(
      (field) => `The ${field} changed from “${old[field]}” to “${student[field]}”.`,
    );
  }

  #write(record: HomeworkRecord): void {
    const stored = this.#store.write(record) && this.state.stored;
    this.update({ stored, ...readProgress(this.#store, this.assignment) });
  }
}

function readProgress(
  store: HomeworkStore,
  assignment: Assignment,
): Pick<HomeworkState, "student" | "runs"> {
  const { name = "", id = "" } = readRecords(store, "student")[0] ?? {};
  const runs = readRecords(store, "run").filter((run) => run.assignmentId === assignment.id);
  return { student: { name, id }, runs };
}
