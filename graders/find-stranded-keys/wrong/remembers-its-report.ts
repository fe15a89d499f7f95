// Fails: A key that finds nothing is reported
import { HashMap } from "samekey/collections";

const reports = new WeakMap<object, unknown[]>();

export function findStrandedKeys<K, V>(map: HashMap<K, V>): K[] {
  if (reports.has(map)) return reports.get(map) as K[];
  const stranded: K[] = [];
  reports.set(map, stranded);
  for (const [key, value] of map) {
    if (!map.containsKey(key) || map.get(key) !== value) stranded.push(key);
  }
  return stranded;
}
