// Fails: Each value is found under its changed key
// Cause: One key object is in the map twice
import { HashMap } from "samekey/collections";

export function rekey<K, V>(
  map: HashMap<K, V>,
  change: (key: K) => void,
  merge: (earlier: V, later: V) => V,
): void {
  const entries = [...map];
  try {
    for (const [key] of entries) change(key);
  } finally {
    for (const [key, value] of entries) {
      map.put(key, map.containsKey(key) ? merge(map.get(key) as V, value) : value);
    }
  }
}
