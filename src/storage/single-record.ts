import * as z from "zod/mini";
import type { Section } from "./section.ts";
import { parseStored, storedEntries, type StoredEntry } from "./stored-entries.ts";

export interface SingleRecord<T> {
  read(): T | undefined;
  /** Returns whether it was stored. What a newer release wrote is never replaced. */
  write(record: T): boolean;
  section: Section<T | null>;
}

/** One record under `samekey:<name>` in localStorage. In a merge, the newer replaces the older. */
export function singleRecord<T extends { version: number; updatedAt: number }>(
  name: string,
  description: string,
  schema: z.ZodMiniType<T>,
): SingleRecord<T> {
  const key = `samekey:${name}`;
  const entries = (): StoredEntry[] => storedEntries(key).filter((entry) => entry.name === key);
  const stored = (): unknown => parseStored(entries()[0]?.text ?? "");
  const read = (): T | undefined => schema.safeParse(stored()).data;

  function write(record: T): boolean {
    if (Number((stored() as Partial<T> | null)?.version) > record.version) return false;
    try {
      localStorage.setItem(key, JSON.stringify(record));
      return true;
    } catch {
      return false;
    }
  }

  function merge(record: T | null): string[] {
    if (!record || (read()?.updatedAt ?? -Infinity) >= record.updatedAt) return [];
    if (write(record)) return [description];
    throw new Error(
      `This browser could not store ${description}. Its storage is full or blocked, or holds one from a newer version.`,
    );
  }

  return {
    read,
    write,
    section: {
      name,
      schema: z.nullable(schema),
      readAll: () => read() ?? null,
      readUnreadable: () => (read() ? [] : entries()),
      merge,
    },
  };
}
