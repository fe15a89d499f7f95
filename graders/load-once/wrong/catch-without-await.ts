// Fails: A failure reaches everyone who waits, and is then forgotten
// Cause: A failed load is remembered
export type Loader<V> = (key: string) => Promise<V>;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  async function attempt(key: string): Promise<V> {
    try {
      return load(key);
    } catch (error) {
      loads.delete(key);
      throw error;
    }
  }

  return (key) => {
    if (!loads.has(key)) loads.set(key, attempt(key));
    return loads.get(key)!;
  };
}
