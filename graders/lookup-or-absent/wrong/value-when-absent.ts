// Fails: A key with no entry is not found
// Cause: The result for a missing key has
export interface ReadableMap<V> {
  /** The key's value, or undefined if it has no entry. */
  get(key: string): V | undefined;
  containsKey(key: string): boolean;
}

export type Lookup<V> = { found: true; value: V } | { found: false };

export function lookup<V>(map: ReadableMap<V>, key: string): Lookup<V> {
  const value = map.get(key);
  const found = value !== undefined || map.containsKey(key);
  return found ? { found: true, value: value as V } : { found: false, value };
}
