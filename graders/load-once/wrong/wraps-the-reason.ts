// Fails: A failure reaches everyone who waits, and is then forgotten
// Cause: This reason is mishandled, although
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key).catch((error: unknown) => {
      loads.delete(key);
      throw error instanceof Error ? error : new Error(String(error));
    });
    loads.set(key, loading);
    return loading;
  };
}
