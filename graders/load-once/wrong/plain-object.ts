// Fails: Keys do not wait for or affect each other
// Cause: A name collides with a property
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads: Record<string, Promise<V>> = {};

  return (key) => {
    const known = loads[key];
    if (known) return known;
    const loading = load(key).catch((error: unknown) => {
      delete loads[key];
      throw error;
    });
    loads[key] = loading;
    return loading;
  };
}
