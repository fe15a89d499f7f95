// Fails: Keys that become equal are merged in order
// Cause: `merge` is given the later value first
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
      map.put(key, map.containsKey(key) ? merge(value, map.get(key) as V) : value);
    }
  }
}
