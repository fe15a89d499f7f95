// Fails: A retry from a catch handler starts a new load
// Cause: A new load is forgotten while
export function loadOnce<V>(load: (key: string) => Promise<V>): (key: string) => Promise<V> {
  const loads = new Map<string, Promise<V>>();
  return (key) => {
    const loading = loads.get(key) ?? load(key);
    loads.set(key, loading);
    return loading
      .then((value) => value)
      .then((value) => value)
      .catch((error: unknown) => {
        loads.delete(key);
        throw error;
      });
  };
}
