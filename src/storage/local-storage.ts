/** The action's result, or undefined if it throws, as any use of blocked storage does. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function keysWithPrefix(storage: Storage, prefix: string): string[] {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
  return keys.filter((key) => key.startsWith(prefix));
}

/** Returns whether it was stored. What `parse` cannot read may be a newer release's, and stays. */
export function storeUnlessUnreadable<T>(
  storage: () => Storage,
  key: string,
  record: T,
  parse: (text: string) => T | undefined,
): boolean {
  try {
    const existing = storage().getItem(key);
    if (existing !== null && !parse(existing)) return false;
    storage().setItem(key, JSON.stringify(record));
    return true;
  } catch {
    return false;
  }
}
