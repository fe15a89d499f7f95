// Fails: Any value can be stored
// Cause: A lost entry is missed when its value is undefined
import { HashMap } from "samekey/collections";

export function findStrandedKeys<K, V>(map: HashMap<K, V>): K[] {
  const stranded: K[] = [];
  for (const [key, value] of map) {
    if (map.get(key) !== value) stranded.push(key);
  }
  return stranded;
}
