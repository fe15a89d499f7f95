// Fails: A lookup sees the map as it is now
// Cause: The result repeats an earlier lookup
export interface ReadableMap<V> {
  get(key: string): V | undefined;
  containsKey(key: string): boolean;
}

export type Lookup<V> = { found: true; value: V } | { found: false };

const holdsUndefined = new WeakMap<object, Set<string>>();

export function lookup<V>(map: ReadableMap<V>, key: string): Lookup<V> {
  const value = map.get(key);
  const known = holdsUndefined.get(map) ?? new Set<string>();
  holdsUndefined.set(map, known);
  if (value !== undefined) {
    known.delete(key);
    return { found: true, value };
  }
  if (!known.has(key) && !map.containsKey(key)) return { found: false };
  known.add(key);
  return { found: true, value: value as V };
}
