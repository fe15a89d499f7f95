// Fails: Values are not compared with every group
// Cause: Most of the calls are to `equals`
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export interface Group<K, V> {
  value: V;
  keys: K[];
}

export function distinctValues<K, V extends Hashable | null>(
  map: ReadonlyMap<K, V>,
): Group<K, V>[] {
  const groups: Group<K, V>[] = [];
  const buckets = new Map<number | null, { value: V; group: Group<K, V> }[]>();
  for (const [key, value] of map) {
    const hash = value === null ? null : value.hashCode();
    const bucket = buckets.get(hash) ?? [];
    buckets.set(hash, bucket);
    const [match] = bucket.filter((seen) => value === null || value.equals(seen.value));
    const group: Group<K, V> = match ? match.group : { value, keys: [] };
    if (!match) groups.push(group);
    group.keys.push(key);
    bucket.push({ value, group });
  }
  return groups;
}
