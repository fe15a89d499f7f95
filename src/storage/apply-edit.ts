import * as z from "zod/mini";
import { draftSchema, shelvedSchema, type Shelved, type WorkRecord } from "./work-record.ts";

export const SHELF_SIZE = 20;

export const editSchema = z.extend(draftSchema, {
  /** The saved text that this edit started from. Absent if its writer saw none. */
  base: z.optional(z.string()),
  /** Texts to keep because this edit discards them, as a reset does. */
  shelve: z.array(shelvedSchema),
});

export type Edit = z.infer<typeof editSchema>;

/** Makes the edit the draft. A draft that its writer never saw is shelved as a conflict. */
export function applyEdit(work: WorkRecord, edit: Edit): WorkRecord {
  const { source, updatedAt, writer, sequence, base } = edit;
  const { draft } = work;
  if (draft?.writer === writer && draft.sequence >= sequence) return work;

  // A writer's new text follows on from its own older one, so those two are not in conflict.
  let shelved = work.shelved.filter((text) => text.reason !== "conflict" || text.writer !== writer);
  if (draft && draft.writer !== writer && draft.source !== base && draft.source !== source) {
    shelved = shelve(shelved, {
      source: draft.source,
      reason: "conflict",
      at: draft.updatedAt,
      writer: draft.writer,
    });
  }
  return {
    ...work,
    updatedAt: Math.max(work.updatedAt, updatedAt),
    draft: { source, updatedAt, writer, sequence },
    shelved: edit.shelve.reduce(shelve, shelved),
  };
}

/** Adds a text once, and drops the oldest when the shelf is full. An open conflict always stays. */
export function shelve(shelf: Shelved[], text: Shelved): Shelved[] {
  const all = [...shelf.filter(({ source }) => source !== text.source), text];
  const isSettled = ({ reason }: Shelved): boolean => reason !== "conflict";
  // An import may overfill the shelf. It then keeps that size, and does not shed texts all at once.
  const newest = all.filter(isSettled).slice(-Math.max(SHELF_SIZE, shelf.filter(isSettled).length));
  return all.filter((entry) => entry.reason === "conflict" || newest.includes(entry));
}
