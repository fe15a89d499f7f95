// Fails: Keys do not wait for or affect each other
// Cause: One key's failure makes the cache
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key).catch((error: unknown) => {
      loads.clear();
      throw error;
    });
    loads.set(key, loading);
    return loading;
  };
}
