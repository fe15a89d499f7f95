// Fails: A failure reaches everyone who waits, and is then forgotten
// Cause: A failed load fulfils its
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key).catch((error: unknown) => {
      loads.delete(key);
      return undefined as V;
    });
    loads.set(key, loading);
    return loading;
  };
}
