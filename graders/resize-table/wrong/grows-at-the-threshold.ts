// Fails: The capacity doubles until the table is at most three quarters full
// Cause: A table that is exactly three quarters full
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export interface Entry<V> {
  readonly key: Hashable;
  readonly value: V;
  readonly hash: number;
}

export type Table<V> = Entry<V>[][];

const MAX_LOAD = 0.75;

export function bucketFor(hash: number, capacity: number): number {
  return (hash ^ (hash >>> 16)) & (capacity - 1);
}

export function resize<V>(table: Table<V>): Table<V> {
  const entries = table.flat();
  let capacity = table.length;
  while (entries.length >= capacity * MAX_LOAD) capacity *= 2;

  const resized: Table<V> = Array.from({ length: capacity }, () => []);
  for (const entry of entries) resized[bucketFor(entry.hash, capacity)].push(entry);
  return resized;
}
