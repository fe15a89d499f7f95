// Fails: A call changes neither the map nor the next call
// Cause: The call deletes entries from the map
import { HashMap } from "samekey/collections";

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
  const groupByValue = new HashMap<V, Group<K, V>>();
  for (const [key, value] of map) {
    let group = groupByValue.get(value);
    if (!group) {
      group = { value, keys: [] };
      groupByValue.put(value, group);
      groups.push(group);
    }
    group.keys.push(key);
    (map as Map<K, V>).delete(key);
  }
  return groups;
}
