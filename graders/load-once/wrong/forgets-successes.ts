// Fails: A loaded value is remembered, whatever it is
// Cause: A value is forgotten once
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key).finally(() => loads.delete(key));
    loads.set(key, loading);
    return loading;
  };
}
