// Fails: Nothing is lost when change throws
// Cause: An `Error` is handled rightly, but
import { HashMap } from "samekey/collections";

export function rekey<K, V>(
  map: HashMap<K, V>,
  change: (key: K) => void,
  merge: (earlier: V, later: V) => V,
): void {
  const entries = [...map];
  map.clear();
  let failure: unknown;
  try {
    for (const [key] of entries) change(key);
  } catch (error) {
    failure = error;
  } finally {
    for (const [key, value] of entries) {
      map.put(key, map.containsKey(key) ? merge(map.get(key) as V, value) : value);
    }
  }
  if (failure) throw failure;
}
