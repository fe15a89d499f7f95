// Fails: A call changes neither the map nor the next call
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export interface Group<K, V> {
  value: V;
  keys: K[];
}

const known = new WeakMap<object, { size: number; groups: Group<unknown, unknown>[] }>();

export function distinctValues<K, V extends Hashable | null>(
  map: ReadonlyMap<K, V>,
): Group<K, V>[] {
  const last = known.get(map);
  if (last?.size === map.size) return last.groups as Group<K, V>[];
  const groups: Group<K, V>[] = [];
  known.set(map, { size: map.size, groups });
  const groupByValue = new HashMap<V, Group<K, V>>();
  for (const [key, value] of map) {
    let group = groupByValue.get(value);
    if (!group) {
      group = { value, keys: [] };
      groupByValue.put(value, group);
      groups.push(group);
    }
    group.keys.push(key);
  }
  return groups;
}
