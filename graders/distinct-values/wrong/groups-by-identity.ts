// Fails: Equal values form one group, under the first object
// Cause: Equal values that are different objects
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
  const groupByValue = new Map<V, Group<K, V>>();
  for (const [key, value] of map) {
    let group = groupByValue.get(value);
    if (!group) {
      group = { value, keys: [] };
      groupByValue.set(value, group);
      groups.push(group);
    }
    group.keys.push(key);
  }
  return groups;
}
