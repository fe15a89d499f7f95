import { z } from "zod";
import { attempt, keysWithPrefix, storeUnlessUnreadable } from "../../storage/local-storage.ts";
import { assignmentSchema } from "../../marking/assignment.ts";

const PREFIX = "samekey:homework:";

// Objects are loose so that a later release may add optional fields. Code is not kept here: it is
// in the work store, under the scope `homework:<assignment id>`.
const common = { version: z.literal(1), updatedAt: z.number() };

const formSchema = z.looseObject({
  id: z.string(),
  title: z.string(),
  due: z.looseObject({
    date: z.string(),
    time: z.string(),
    timeZone: z.string(),
    occurrence: z.enum(["earlier", "later"]),
  }),
  /** Points are as typed, which may not be a number yet. */
  exercises: z.array(z.looseObject({ id: z.string(), points: z.string() })),
});

export const homeworkRecordSchema = z.discriminatedUnion("kind", [
  z.looseObject({ ...common, kind: z.literal("student"), name: z.string(), id: z.string() }),
  z.looseObject({ ...common, kind: z.literal("opened"), assignment: assignmentSchema }),
  /** The last run of one exercise of one assignment. */
  z.looseObject({
    ...common,
    kind: z.literal("run"),
    assignmentId: z.string(),
    exerciseId: z.string(),
    source: z.string(),
    revision: z.string(),
    verdict: z.enum(["passed", "failed", "compile-error", "timeout", "crashed", "refused"]),
    tests: z.array(
      z.looseObject({
        name: z.string(),
        group: z.enum(["example", "law"]),
        status: z.enum(["passed", "failed", "not-run"]),
      }),
    ),
  }),
  /** An instructor's form. Two slots may hold different editions of one assignment. */
  z.looseObject({ ...common, kind: z.literal("authored"), slot: z.string(), form: formSchema }),
]);

export type AssignmentForm = z.infer<typeof formSchema>;
export type HomeworkRecord = z.infer<typeof homeworkRecordSchema>;
export type RecordOf<Kind> = Extract<HomeworkRecord, { kind: Kind }>;

/** All that the homework pages keep, apart from code. Neither method throws. */
export interface HomeworkStore {
  /** Newest first. Leaves out what this release cannot read. */
  readAll(): HomeworkRecord[];
  /** Returns whether it was stored. If not, it lasts as long as this object. */
  write(record: HomeworkRecord): boolean;
}

export function createHomeworkStore(storage: () => Storage = () => localStorage): HomeworkStore {
  const unstored = new Map<string, HomeworkRecord>();

  function readStored(): HomeworkRecord[] {
    try {
      return keysWithPrefix(storage(), PREFIX)
        .filter((key) => !unstored.has(key))
        .flatMap((key) => parseRecord(storage().getItem(key)) ?? []);
    } catch {
      return [];
    }
  }

  return {
    readAll: () =>
      [...readStored(), ...unstored.values()].sort((a, b) => b.updatedAt - a.updatedAt),
    write(record) {
      const key = recordKey(record);
      const stored = storeUnlessUnreadable(storage, key, record, parseRecord);
      if (stored) unstored.delete(key);
      else unstored.set(key, record);
      return stored;
    },
  };
}

export function readRecords<Kind extends HomeworkRecord["kind"]>(
  store: HomeworkStore,
  kind: Kind,
): RecordOf<Kind>[] {
  return store.readAll().filter((record): record is RecordOf<Kind> => record.kind === kind);
}

/** Each record has a key of its own, so that two tabs do not undo each other's writes. */
export function recordKey(record: HomeworkRecord): string {
  const key = (...parts: string[]): string => PREFIX + JSON.stringify([record.kind, ...parts]);
  switch (record.kind) {
    case "student":
      return key();
    case "opened":
      return key(record.assignment.id);
    case "run":
      return key(record.assignmentId, record.exerciseId);
    case "authored":
      return key(record.slot);
  }
}

function parseRecord(text: string | null): HomeworkRecord | undefined {
  return attempt(() => homeworkRecordSchema.parse(JSON.parse(text ?? "")));
}
