// Fails: The map and its keys are left as they were
// Cause: The call leaves fewer stranded entries
import { HashMap } from "samekey/collections";

export function findStrandedKeys<K, V>(map: HashMap<K, V>): K[] {
  const stranded: K[] = [];
  for (const [key, value] of map) {
    if (!map.containsKey(key) || map.get(key) !== value) stranded.push(key);
  }
  const entries = [...map];
  map.clear();
  for (const [key, value] of entries) map.put(key, value);
  return stranded;
}
