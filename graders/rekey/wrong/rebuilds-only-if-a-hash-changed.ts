// Fails: Keys that become equal are merged in order
// Cause: Keys that became equal are still separate
import { HashMap, hashOf } from "samekey/collections";

export function rekey<K, V>(
  map: HashMap<K, V>,
  change: (key: K) => void,
  merge: (earlier: V, later: V) => V,
): void {
  const entries = Array.from(map.entries(), ([key, value]) => ({ key, value, hash: hashOf(key) }));
  try {
    for (const { key } of entries) change(key);
  } finally {
    if (entries.some(({ key, hash }) => hashOf(key) !== hash)) {
      map.clear();
      for (const { key, value } of entries) {
        map.put(key, map.containsKey(key) ? merge(map.get(key) as V, value) : value);
      }
    }
  }
}
