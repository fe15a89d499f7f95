// Fails: A loaded value is remembered, whatever it is
// Cause: A loaded value is mishandled when
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  return (key) => {
    const known = loads.get(key);
    if (known) return known;
    const loading = load(key)
      .then((value) => {
        if (value instanceof Error) throw value;
        return value;
      })
      .catch((error: unknown) => {
        loads.delete(key);
        throw error;
      });
    loads.set(key, loading);
    return loading;
  };
}
