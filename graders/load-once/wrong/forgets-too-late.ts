// Fails: A retry from a catch handler starts a new load
// Cause: A failure is forgotten only after
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key);
    loading.then(() => {}).catch(() => loads.delete(key));
    loads.set(key, loading);
    return loading;
  };
}
