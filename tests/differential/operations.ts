import { hashString, type TreeMap, type TreeSet } from "../../src/collections/index.ts";
import { show } from "./keys.ts";

/** A command's action. `value` is null only for commands that are not in `needsNumber`. */
export type Operation<C> = (self: C, key: unknown, value: number, other: C) => unknown;
type MapOperations = Record<string, Operation<TreeMap<unknown, number>>>;
type SetOperations = Record<string, Operation<TreeSet<unknown>>>;

export const needsNumber = /^(removeValue|removeIf|.*InLoop|mutate)$/;

function combine(old: number | undefined, value: number | null): number | null {
  if (value === null) return null;
  const sum = (old ?? 0) + value;
  return sum % 5 === 0 ? null : sum;
}

function chosen(key: unknown, choice: number): boolean {
  return hashString(show(key)) % 9 === choice;
}

const mapOperations: MapOperations = {
  put: (map, key, value) => map.put(key, value),
  get: (map, key) => map.get(key),
  getOrDefault: (map, key, value) => map.getOrDefault(key, value),
  remove: (map, key) => map.remove(key),
  removeValue: (map, key, value) => map.remove(key, value),
  containsKey: (map, key) => map.containsKey(key),
  containsValue: (map, _key, value) => map.containsValue(value),
  putIfAbsent: (map, key, value) => map.putIfAbsent(key, value),
  replace: (map, key, value) => map.replace(key, value),
  replaceValue: (map, key, value) => map.replace(key, value, 1),
  computeIfAbsent: (map, key, value) => map.computeIfAbsent(key, () => value),
  computeIfPresent: (map, key, value) => map.computeIfPresent(key, (_, old) => combine(old, value)),
  compute: (map, key, value) => map.compute(key, (_, old) => combine(old, value)),
  merge: (map, key, value) => map.merge(key, value, combine),
  computeReentrant: (map, key, value) =>
    map.computeIfAbsent(key, () => {
      map.put(key, value);
      return value;
    }),
  putAll: (map, _key, _value, other) => map.putAll(other),
  clear: (map) => map.clear(),
  removeIf: (map, _key, value) => map.removeIf((key) => chosen(key, value)),
  removeInLoop: (map, _key, value) => {
    for (const key of map.keys()) if (chosen(key, value)) map.remove(key);
  },
  putInLoop: (map, key, value) => {
    for (const stored of map.keys()) if (chosen(stored, value)) map.put(key, value);
  },
};

const treeMapOperations: MapOperations = {
  ...mapOperations,
  firstKey: (map) => map.firstKey(),
  lastKey: (map) => map.lastKey(),
  firstEntry: (map) => map.firstEntry(),
  lastEntry: (map) => map.lastEntry(),
  pollFirstEntry: (map) => map.pollFirstEntry(),
  pollLastEntry: (map) => map.pollLastEntry(),
  lowerKey: (map, key) => map.lowerKey(key),
  floorKey: (map, key) => map.floorKey(key),
  ceilingKey: (map, key) => map.ceilingKey(key),
  higherKey: (map, key) => map.higherKey(key),
  lowerEntry: (map, key) => map.lowerEntry(key),
  floorEntry: (map, key) => map.floorEntry(key),
  ceilingEntry: (map, key) => map.ceilingEntry(key),
  higherEntry: (map, key) => map.higherEntry(key),
};

const setOperations: SetOperations = {
  add: (set, item) => set.add(item),
  contains: (set, item) => set.contains(item),
  remove: (set, item) => set.remove(item),
  addAll: (set, _item, _value, other) => set.addAll(other),
  containsAll: (set, _item, _value, other) => set.containsAll(other),
  removeAll: (set, _item, _value, other) => set.removeAll(other),
  retainAll: (set, _item, _value, other) => set.retainAll(other),
  clear: (set) => set.clear(),
  removeIf: (set, _item, value) => set.removeIf((item) => chosen(item, value)),
  removeInLoop: (set, _item, value) => {
    for (const item of set) if (chosen(item, value)) set.remove(item);
  },
};

const treeSetOperations: SetOperations = {
  ...setOperations,
  first: (set) => set.first(),
  last: (set) => set.last(),
  pollFirst: (set) => set.pollFirst(),
  pollLast: (set) => set.pollLast(),
  lower: (set, item) => set.lower(item),
  floor: (set, item) => set.floor(item),
  ceiling: (set, item) => set.ceiling(item),
  higher: (set, item) => set.higher(item),
};

/** The operations of each collection, by the name that a script uses. */
export const operations = {
  HashMap: mapOperations,
  HashSet: setOperations,
  TreeMap: treeMapOperations,
  TreeSet: treeSetOperations,
};
