// Fails: A second search is made only when get gives undefined
// Cause: An extra search is made
export interface ReadableMap<V> {
  /** The key's value, or undefined if it has no entry. */
  get(key: string): V | undefined;
  containsKey(key: string): boolean;
}

export type Lookup<V> = { found: true; value: V } | { found: false };

export function lookup<V>(map: ReadableMap<V>, key: string): Lookup<V> {
  const value = map.get(key);
  const found = Boolean(value) || map.containsKey(key);
  return found ? { found: true, value: value as V } : { found: false };
}
