import { editSchema, type Edit } from "./apply-edit.ts";
import { attempt, keysWithPrefix } from "./local-storage.ts";
import type { WorkKey } from "./work-record.ts";

/**
 * Edits that IndexedDB has not yet confirmed, one per writer. A closing tab may drop an IndexedDB
 * write, but a localStorage write is done when the call returns. No method throws.
 */
export interface Journal {
  /** Oldest first. */
  read(): Edit[];
  /** Returns whether the edit was stored. */
  write(edit: Edit): boolean;
  /** Removes the edit, unless its writer has made a later one. */
  remove(edit: Edit): void;
}

export function createJournal(
  { scope, exerciseId }: WorkKey,
  // A function, because a browser that blocks storage throws on the very mention of it.
  storage: () => Storage = () => localStorage,
): Journal {
  const prefix = `samekey:journal:1:${JSON.stringify([scope, exerciseId])}:`;
  const entry = (name: string): Edit | undefined =>
    attempt(() => editSchema.parse(JSON.parse(storage().getItem(name) ?? "")));

  return {
    read: () =>
      (attempt(() => keysWithPrefix(storage(), prefix)) ?? [])
        .flatMap((name) => entry(name) ?? [])
        .sort((a, b) => a.updatedAt - b.updatedAt),
    write: (edit) =>
      attempt(() => {
        storage().setItem(prefix + edit.writer, JSON.stringify(edit));
        return true;
      }) ?? false,
    remove(edit) {
      const name = prefix + edit.writer;
      if ((entry(name)?.sequence ?? Infinity) <= edit.sequence) storage().removeItem(name);
    },
  };
}
