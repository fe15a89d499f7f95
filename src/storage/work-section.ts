import * as z from "zod/mini";
import { applyEdit } from "./apply-edit.ts";
import { createJournal } from "./journal.ts";
import { mergeWork } from "./merge-work.ts";
import { unreadableJournalEntries, withJournal } from "./read-work.ts";
import { counted, type Section } from "./section.ts";
import { toStorageError } from "./storage-error.ts";
import { emptyWork, workSchema, type WorkRecord } from "./work-record.ts";
import { createWorkStore, type WorkStore } from "./work-store.ts";

type Change = [before: WorkRecord, after: WorkRecord];

/** Drafts, earlier versions, attempts and passes, in every scope. */
export function createWorkSection(store: WorkStore = createWorkStore()): Section<WorkRecord[]> {
  return {
    name: "work",
    schema: z.array(workSchema),
    // With IndexedDB out of reach the journal is the only copy. `readUnreadable` reports the fault.
    readAll: async () => withJournal(await store.readAll().catch(() => [])),
    readUnreadable: async () => [...(await store.readUnreadable()), ...unreadableJournalEntries()],
    halve,
    async merge(records) {
      const changes: Change[] = [];
      const failures: string[] = [];
      for (const record of records) {
        try {
          changes.push(await mergeRecord(store, record));
        } catch (error) {
          failures.push(`${record.exerciseId.slice(0, 100)}: ${toStorageError(error).message}`);
        }
      }
      if (failures.length === 0) return describe(changes);
      throw new Error(
        `${failures.length} of ${records.length} pieces of code could not be stored. The first was ${failures[0]}`,
      );
    },
  };
}

async function mergeRecord(store: WorkStore, imported: WorkRecord): Promise<Change> {
  // Left in the journal, an old edit would displace the imported draft when the exercise opens.
  const journal = createJournal(imported);
  const edits = journal.read();
  let before = emptyWork(imported);
  const after = await store.update(imported, (work) => {
    before = edits.reduce(applyEdit, work);
    return mergeWork(before, imported);
  });
  for (const edit of edits) journal.remove(edit);
  return [before, after];
}

function describe(changes: Change[]): string[] {
  const total = (measure: (before: WorkRecord, after: WorkRecord) => number | boolean): number =>
    changes.reduce((sum, change) => sum + Number(measure(...change)), 0);
  return [
    ...counted(
      total((a, b) => a.draft?.source !== b.draft?.source),
      "draft",
    ),
    ...counted(
      total((a, b) => a.pass?.at !== b.pass?.at),
      "pass",
      "passes",
    ),
    ...counted(
      total((a, b) => (b.attempts?.length ?? 0) - (a.attempts?.length ?? 0)),
      "attempt",
    ),
    ...counted(
      total((a, b) => b.shelved.length - a.shelved.length),
      "earlier version",
    ),
  ];
}

/** A lone record becomes fragments, which merging puts back together. */
function halve(records: WorkRecord[]): WorkRecord[][] | undefined {
  const pieces = records.length === 1 ? records.flatMap(toFragments) : records;
  const middle = pieces.length >> 1;
  return middle === 0 ? undefined : [pieces.slice(0, middle), pieces.slice(middle)];
}

function toFragments(work: WorkRecord): WorkRecord[] {
  const { draft, shelved, attempts = [], ...rest } = work;
  const empty = emptyWork(work);
  return [
    ...(rest.updatedAt > 0 || rest.pass ? [{ ...rest, shelved: [] }] : []),
    ...(draft ? [{ ...empty, draft }] : []),
    ...shelved.map((text) => ({ ...empty, shelved: [text] })),
    ...attempts.map((attempt) => ({ ...empty, attempts: [attempt] })),
  ];
}
