import * as z from "zod/mini";
import { applyEdit, editSchema } from "./apply-edit.ts";
import { createJournal } from "./journal.ts";
import { parseStored, storedEntries, type StoredEntry } from "./stored-entries.ts";
import { emptyWork, type WorkKey, type WorkRecord } from "./work-record.ts";

const JOURNAL_PREFIX = "samekey:journal:";
const keySchema = z.tuple([z.string(), z.string()]);

/** The records as they will be once the journal's edits have reached them. Writes nothing. */
export function withJournal(stored: WorkRecord[]): WorkRecord[] {
  const name = ({ scope, exerciseId }: WorkKey): string => JSON.stringify([scope, exerciseId]);
  const records = new Map(stored.map((work) => [name(work), work]));
  const keys = storedEntries(JOURNAL_PREFIX).flatMap((entry) => keyOf(entry) ?? []);
  for (const [id, key] of new Map(keys.map((key) => [name(key), key]))) {
    records.set(
      id,
      createJournal(key)
        .read()
        .reduce(applyEdit, records.get(id) ?? emptyWork(key)),
    );
  }
  return [...records.values()];
}

export function unreadableJournalEntries(): StoredEntry[] {
  return storedEntries(JOURNAL_PREFIX).filter((entry) => !keyOf(entry));
}

function keyOf({ name, text }: StoredEntry): WorkKey | undefined {
  const key = keySchema.safeParse(
    parseStored(/^samekey:journal:1:(\[.*\]):/s.exec(name)?.[1] ?? ""),
  );
  if (!key.success || !editSchema.safeParse(parseStored(text)).success) return undefined;
  return { scope: key.data[0], exerciseId: key.data[1] };
}
