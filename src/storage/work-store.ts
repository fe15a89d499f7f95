import { openDB, type IDBPDatabase } from "idb";
import { toStorageError } from "./storage-error.ts";
import { emptyWork, parseWork, workSchema, type WorkKey, type WorkRecord } from "./work-record.ts";

/** Saved work. Every method rejects with a StorageError. */
export interface WorkStore {
  read(key: WorkKey): Promise<WorkRecord>;
  /** Every scope's records, without those that this release cannot read. */
  readAll(): Promise<WorkRecord[]>;
  /** The records that `readAll` leaves out, as they are stored. */
  readUnreadable(): Promise<unknown[]>;
  /** Reads, changes and writes in one transaction, so that no other tab can come between. */
  update(key: WorkKey, change: (work: WorkRecord) => WorkRecord): Promise<WorkRecord>;
}

export function createWorkStore(): WorkStore {
  let connection: Promise<IDBPDatabase> | undefined;

  function disconnect(): void {
    connection?.then((database) => database.close()).catch(() => {});
    connection = undefined;
  }

  async function withDatabase<T>(action: (database: IDBPDatabase) => Promise<T>): Promise<T> {
    try {
      connection ??= openDB("samekey", 1, {
        upgrade: (database) =>
          void database.createObjectStore("work", { keyPath: ["scope", "exerciseId"] }),
        // An open connection would hold up a newer release's upgrade in another tab.
        blocking: disconnect,
        terminated: disconnect,
      });
      return await action(await connection);
    } catch (error) {
      disconnect();
      throw toStorageError(error);
    }
  }

  const readStored = (): Promise<unknown[]> => withDatabase((database) => database.getAll("work"));

  return {
    readAll: async () =>
      (await readStored()).flatMap((each) => workSchema.safeParse(each).data ?? []),
    readUnreadable: async () =>
      (await readStored()).filter((each) => !workSchema.safeParse(each).success),
    read: (key) =>
      withDatabase(async (database) =>
        toWork(key, await database.get("work", [key.scope, key.exerciseId])),
      ),
    update: (key, change) =>
      withDatabase(async (database) => {
        const { store, done } = database.transaction("work", "readwrite");
        const write = async (): Promise<WorkRecord> => {
          const work = change(toWork(key, await store.get([key.scope, key.exerciseId])));
          await store.put(work);
          return work;
        };
        const [work] = await Promise.all([write(), done]);
        return work;
      }),
  };
}

function toWork(key: WorkKey, stored: unknown): WorkRecord {
  return stored === undefined ? emptyWork(key) : parseWork(stored);
}
