import { attempt, keysWithPrefix } from "./local-storage.ts";

/** A localStorage item, unparsed. */
export interface StoredEntry {
  name: string;
  text: string;
}

/** The items whose names start with the prefix. None, if storage is blocked. */
export function storedEntries(prefix: string): StoredEntry[] {
  try {
    return keysWithPrefix(localStorage, prefix).map((name) => ({
      name,
      text: localStorage.getItem(name) ?? "",
    }));
  } catch {
    return [];
  }
}

/** Undefined, if the text is not JSON. */
export function parseStored(text: string): unknown {
  return attempt(() => JSON.parse(text));
}
