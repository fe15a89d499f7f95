import { z } from "zod";
import { counted, type Section } from "../../storage/section.ts";
import { parseStored, storedEntries } from "../../storage/stored-entries.ts";
import {
  createHomeworkStore,
  homeworkRecordSchema,
  recordKey,
  type HomeworkRecord,
} from "./homework-store.ts";

/** Assignments, runs, the student's name and an instructor's forms. Code is in the work section. */
export const homeworkSection: Section<HomeworkRecord[]> = {
  name: "homework",
  schema: z.array(homeworkRecordSchema),
  readAll: () => createHomeworkStore().readAll(),
  readUnreadable: () =>
    storedEntries("samekey:homework:").filter(
      ({ text }) => !homeworkRecordSchema.safeParse(parseStored(text)).success,
    ),
  merge(records) {
    const store = createHomeworkStore();
    const held = new Map(store.readAll().map((record) => [recordKey(record), record]));
    const written: HomeworkRecord["kind"][] = [];
    let failures = 0;

    /** Returns whether the store now has this record or a newer one. */
    function writeIfNewer(record: HomeworkRecord): boolean {
      const key = recordKey(record);
      if ((held.get(key)?.updatedAt ?? -Infinity) >= record.updatedAt) return true;
      if (!store.write(record)) return false;
      held.set(key, record);
      written.push(record.kind);
      return true;
    }

    for (const record of records) {
      const displaced = displacedForm(held.get(recordKey(record)), record);
      if ((displaced && !writeIfNewer(displaced)) || !writeIfNewer(record)) failures++;
    }
    if (failures > 0) {
      throw new Error(
        `${failures} of ${records.length} homework records could not be stored. This browser's storage is full or blocked, or holds a record that this version cannot read.`,
      );
    }
    const count = (kind: string): number => written.filter((each) => each === kind).length;
    return [
      ...counted(count("opened"), "assignment"),
      ...counted(count("run"), "homework result"),
      ...counted(count("authored"), "instructor’s form"),
      ...(count("student") > 0 ? ["the name and student ID for homework"] : []),
    ];
  },
};

/** The older of two editions of an instructor's form, moved to a slot of its own. */
function displacedForm(
  local: HomeworkRecord | undefined,
  imported: HomeworkRecord,
): HomeworkRecord | undefined {
  if (local?.kind !== "authored" || imported.kind !== "authored") return undefined;
  if (JSON.stringify(local.form) === JSON.stringify(imported.form)) return undefined;
  const older = imported.updatedAt > local.updatedAt ? local : imported;
  return { ...older, slot: `${older.slot}-${older.updatedAt}` };
}
