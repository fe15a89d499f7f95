// Fails: Nothing is lost when change throws
// Cause: The map is left empty when
import { HashMap } from "samekey/collections";

export function rekey<K, V>(
  map: HashMap<K, V>,
  change: (key: K) => void,
  merge: (earlier: V, later: V) => V,
): void {
  const entries = [...map];
  map.clear();
  for (const [key] of entries) change(key);
  for (const [key, value] of entries)
    map.put(key, map.containsKey(key) ? merge(map.get(key) as V, value) : value);
}
