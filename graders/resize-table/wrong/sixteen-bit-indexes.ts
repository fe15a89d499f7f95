// Fails: Each entry is in the bucket for its hash, in its old order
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

export function bucketFor(hash: number, capacity: number): number {
  return ((hash ^ (hash >>> 16)) >>> 0) % capacity;
}

export function resize<V>(table: Table<V>): Table<V> {
  const entries = table.flat();
  let capacity = table.length;
  while (entries.length * 4 > capacity * 3) capacity *= 2;
  const targets = Uint16Array.from(entries, (entry) => bucketFor(entry.hash, capacity));
  const result: Table<V> = Array.from({ length: capacity }, () => []);
  entries.forEach((entry, i) => result[targets[i]].push(entry));
  return result;
}
