// Fails: A key that finds another entry is reported
// Cause: A key with several stranded entries
import { HashMap } from "samekey/collections";

export function findStrandedKeys<K, V>(map: HashMap<K, V>): K[] {
  const stranded: K[] = [];
  for (const [key, value] of map) {
    if (!map.containsKey(key) || map.get(key) !== value) stranded.push(key);
  }
  return [...new Set(stranded)];
}
