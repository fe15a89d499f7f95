// Fails: Any value can be stored
// Cause: A lost entry is missed because of its value
import { HashMap } from "samekey/collections";

export function findStrandedKeys<K, V>(map: HashMap<K, V>): K[] {
  const stranded: K[] = [];
  for (const [key, value] of map) {
    if (map.getOrDefault(key, "<missing>" as V) !== value) stranded.push(key);
  }
  return stranded;
}
