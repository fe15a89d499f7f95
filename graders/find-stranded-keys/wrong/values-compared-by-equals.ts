// Fails: Any value can be stored
// Cause: Two different values are taken for the same
import { areEqual, HashMap } from "samekey/collections";

export function findStrandedKeys<K, V>(map: HashMap<K, V>): K[] {
  const stranded: K[] = [];
  for (const [key, value] of map) {
    if (!map.containsKey(key) || !areEqual(map.get(key), value)) stranded.push(key);
  }
  return stranded;
}
