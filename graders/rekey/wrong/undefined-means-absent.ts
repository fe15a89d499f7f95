// Fails: Any value can be stored or merged
// Cause: The same moves work with other values, but not with undefined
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
      map.put(key, map.get(key) !== undefined ? merge(map.get(key) as V, value) : value);
    }
  }
}
