// Fails: A failure reaches everyone who waits, and is then forgotten
// Cause: A failed load is remembered
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key).catch((error: unknown) => {
      throw error;
    });
    loads.set(key, loading);
    return loading;
  };
}
