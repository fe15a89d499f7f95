// Fails: Each value is found under its changed key
// Cause: Keys that end up different were merged
import { HashMap } from "samekey/collections";

export function rekey<K, V>(
  map: HashMap<K, V>,
  change: (key: K) => void,
  merge: (earlier: V, later: V) => V,
): void {
  for (const [key, value] of [...map]) {
    map.remove(key);
    try {
      change(key);
    } finally {
      map.put(key, map.containsKey(key) ? merge(map.get(key) as V, value) : value);
    }
  }
}
