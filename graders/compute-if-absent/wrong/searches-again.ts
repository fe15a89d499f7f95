// Fails: Each function searches once, for the key that it was given
// Cause: The key is located more than once
export interface Place<V> {
  /** The key's value, or undefined if it is absent. */
  get(): V | undefined;
  set(value: V): void;
  /** Does nothing if the key is absent. */
  remove(): void;
}

export interface Table<V> {
  locate(key: string): Place<V>;
}

export function putIfAbsent<V>(table: Table<V>, key: string, value: V): V | undefined {
  const place = table.locate(key);
  const previous = place.get();
  if (previous === undefined) place.set(value);
  return previous;
}

export function computeIfAbsent<V>(
  table: Table<V>,
  key: string,
  compute: (key: string) => V | undefined,
): V | undefined {
  const place = table.locate(key);
  const stored = place.get();
  if (stored !== undefined) return stored;
  const computed = compute(key);
  if (computed !== undefined) table.locate(key).set(computed);
  return computed;
}

export function merge<V>(
  table: Table<V>,
  key: string,
  value: V,
  combine: (old: V, value: V) => V | undefined,
): V | undefined {
  const place = table.locate(key);
  const old = place.get();
  const merged = old === undefined ? value : combine(old, value);
  if (merged === undefined) place.remove();
  else place.set(merged);
  return merged;
}
