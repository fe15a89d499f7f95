import { attempt, keysWithPrefix } from "../../storage/local-storage.ts";
import { mergeMocks } from "./merge-mocks.ts";
import { mockSchema, type Mock } from "./mock-record.ts";

const MOCK_PREFIX = "samekey:mock:";

/** Mock interviews, each under a key of its own. No method throws. */
export interface MockStore {
  read(id: string): Mock | undefined;
  /** Newest first, without those that this release cannot read. */
  readAll(): Mock[];
  readUnreadable(): { key: string; value: string }[];
  /** Returns whether it was stored. If not, it lasts as long as this object. */
  write(mock: Mock): boolean;
  /** Whether storage answers, and has taken every write. */
  isSaving(): boolean;
}

export function createMockStore(storage: () => Storage = () => localStorage): MockStore {
  const unstored = new Map<string, Mock>();
  const textAt = (key: string): string | undefined =>
    attempt(() => storage().getItem(key)) ?? undefined;
  const keys = (): string[] => attempt(() => keysWithPrefix(storage(), MOCK_PREFIX)) ?? [];

  function storedAt(key: string): Mock | undefined {
    const mock = attempt(() => mockSchema.parse(JSON.parse(textAt(key) ?? "")));
    return mock && MOCK_PREFIX + mock.id === key ? mock : undefined;
  }

  function readAt(key: string): Mock | undefined {
    const [held, stored] = [unstored.get(key), storedAt(key)];
    return held && stored ? mergeMocks(held, stored) : (held ?? stored);
  }

  return {
    read: (id) => readAt(MOCK_PREFIX + id),
    readAll: () =>
      [...new Set([...keys(), ...unstored.keys()])]
        .flatMap((key) => readAt(key) ?? [])
        .sort((a, b) => b.startedAt - a.startedAt),
    readUnreadable: () =>
      keys()
        .filter((key) => !storedAt(key))
        .map((key) => ({ key, value: textAt(key) ?? "" })),
    write(mock) {
      const key = MOCK_PREFIX + mock.id;
      unstored.set(key, mock);
      // What a newer release wrote is not ours to replace.
      if (textAt(key) !== undefined && !storedAt(key)) return false;
      attempt(() => {
        storage().setItem(key, JSON.stringify(mock));
        unstored.delete(key);
      });
      return !unstored.has(key);
    },
    isSaving: () => unstored.size === 0 && attempt(() => storage().length) !== undefined,
  };
}
