// Fails: Each cache is separate
// Cause: One cache answers with what
export type Loader<V> = (key: string) => Promise<V>;

const loads = new Map<string, Promise<any>>();

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key).catch((error: unknown) => {
      loads.delete(key);
      throw error;
    });
    loads.set(key, loading);
    return loading;
  };
}
