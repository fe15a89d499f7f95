// Fails: A loaded value is remembered, whatever it is
export type Loader<V> = (key: string) => Promise<V>;

const MAX_KEYS = 1024;

export function loadOnce<V>(load: Loader<V>): Loader<V> {
  const loads = new Map<string, Promise<V>>();

  async function attempt(key: string): Promise<V> {
    try {
      return await load(key);
    } catch (error) {
      loads.delete(key);
      throw error;
    }
  }

  return (key) => {
    if (!loads.has(key)) {
      if (loads.size >= MAX_KEYS) loads.delete(loads.keys().next().value!);
      loads.set(key, attempt(key));
    }
    return loads.get(key)!;
  };
}
