// Fails: A loaded value is remembered, whatever it is
// Cause: A value is forgotten once
export type Loader<V> = (key: string) => Promise<V>;
export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const cache = new Map<string, Promise<V>>();
  return (key) => {
    let promise = cache.get(key);
    if (!promise) {
      promise = load(key).finally(() => cache.delete(key));
      cache.set(key, promise);
    }
    return promise;
  };
}
