// Fails: Keys that become equal are merged in order
// Cause: Of several equal keys, a later one stayed
import { HashMap } from "samekey/collections";

export function rekey<K, V>(
  map: HashMap<K, V>,
  change: (key: K) => void,
  merge: (earlier: V, later: V) => V,
): void {
  const entries = [...map];
  map.clear();
  try {
    for (const [key] of entries) change(key);
  } finally {
    for (const [key, value] of entries) {
      const merged = map.containsKey(key) ? merge(map.remove(key) as V, value) : value;
      map.put(key, merged);
    }
  }
}
