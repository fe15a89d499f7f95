// Fails: merge stores, combines or removes, and returns the current value
// Cause: A change between 0 and -0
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
  const old = place.get();
  if (old === undefined) place.set(value);
  return old;
}

export function computeIfAbsent<V>(
  table: Table<V>,
  key: string,
  compute: (key: string) => V | undefined,
): V | undefined {
  const place = table.locate(key);
  const old = place.get();
  if (old !== undefined) return old;
  const made = compute(key);
  if (made !== undefined) place.set(made);
  return made;
}

export function merge<V>(
  table: Table<V>,
  key: string,
  value: V,
  combine: (old: V, value: V) => V | undefined,
): V | undefined {
  const place = table.locate(key);
  const old = place.get();
  const next = old === undefined ? value : combine(old, value);
  if (next === undefined) place.remove();
  else if (next !== old) place.set(next);
  return next;
}
