// Fails: Values that share a hash code stay apart
// Cause: The same steps work when no hash code is shared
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
  const groupByValue = new HashMap<number | undefined, Group<K, V>>();
  for (const [key, value] of map) {
    let group = groupByValue.get(value?.hashCode());
    if (!group) {
      group = { value, keys: [] };
      groupByValue.put(value?.hashCode(), group);
      groups.push(group);
    }
    group.keys.push(key);
  }
  return groups;
}
