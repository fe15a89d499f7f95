// Fails: merge stores, combines or removes, and returns the current value
// Cause: `combine` gets its arguments in
export interface Place<V> {
  get(): V | undefined;
  set(value: V): void;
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
  const current = place.get();
  if (current !== undefined) return current;
  const value = compute(key);
  if (value !== undefined) place.set(value);
  return value;
}
export function merge<V>(
  table: Table<V>,
  key: string,
  value: V,
  combine: (old: V, value: V) => V | undefined,
): V | undefined {
  const place = table.locate(key);
  const old = place.get();
  const next = old === undefined ? value : combine(value, old);
  if (next === undefined) place.remove();
  else place.set(next);
  return next;
}
