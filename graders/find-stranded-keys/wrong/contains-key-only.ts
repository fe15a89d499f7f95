// Fails: A key that finds another entry is reported
// Cause: A key is missed when its lookup reaches another entry
import { HashMap } from "samekey/collections";

export function findStrandedKeys<K, V>(map: HashMap<K, V>): K[] {
  const stranded: K[] = [];
  for (const [key] of map) {
    if (!map.containsKey(key)) stranded.push(key);
  }
  return stranded;
}
