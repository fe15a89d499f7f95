import { Key, type Trial } from "samekey/laws";
import { Multimap } from "../../exercises/multimap/solution.ts";
import { WORKLOAD, type Workload } from "../support/cost.ts";

const yes = (): boolean => true;
const no = (): boolean => false;

/** Half of the pairs share a key, and the other half share a value. */
export function useSharedPairs({ key, loop }: Workload, trial: Trial): void {
  const map = trial.create("map", Multimap<Key, Key>);
  const pair = trial.define(
    "pair",
    (i: number): [Key, Key] => (i % 2 ? [key(0), key(~i)] : [key(i), key(-1)]),
    "(i: number): [Key, Key] => (i % 2 ? [key(0), key(~i)] : [key(i), key(-1)])",
  );
  loop("map.put(...pair(i))", (i) => map.put(...pair(i)), yes);
  loop("map.put(...pair(i))", (i) => map.put(...pair(i)), no);
  loop("map.remove(key(0), key(i))", (i) => map.remove(key(0), key(i)), no);
  loop("map.remove(key(~i), key(-1))", (i) => map.remove(key(~i), key(-1)), no);
  // Removing in a scattered order is slow for a list, whichever end it is searched from.
  loop(
    `map.remove(...pair((i * 387) % ${WORKLOAD}))`,
    (i) => map.remove(...pair((i * 387) % WORKLOAD)),
    yes,
  );
}

/** No pairs share anything. In half of them the key equals the value, and in half the hash codes have one sum. */
export function useUnsharedPairs({ key, loop }: Workload, trial: Trial): void {
  const map = trial.create("map", Multimap<Key, Key>);
  const value = trial.define(
    "value",
    (i: number) => key(i % 2 ? ~i : i),
    "(i: number) => key(i % 2 ? ~i : i)",
  );
  loop("map.put(key(i), value(i))", (i) => map.put(key(i), value(i)), yes);
  loop(
    "map.get(key(~i))",
    (i) => map.get(key(~i)),
    () => [],
  );
  loop(
    `map.removeValue(key(${WORKLOAD} + i))`,
    (i) => map.removeValue(key(WORKLOAD + i)),
    () => 0,
  );
  loop(
    "map.get(key(i))",
    (i) => map.get(key(i)),
    (i) => [value(i)],
  );
  loop(
    "i % 3 ? map.removeValue(value(i)) : map.remove(key(i), value(i))",
    (i) => (i % 3 ? map.removeValue(value(i)) : map.remove(key(i), value(i))),
    (i) => (i % 3 ? 1 : true),
  );
}

/** One key with many values, and one value under many keys. */
export function countLargeGroups(
  { key, loop, size }: Workload & { size: number },
  trial: Trial,
): void {
  const map = trial.create("map", Multimap<Key, Key>);
  loop("map.put(key(-1), key(i))", (i) => map.put(key(-1), key(i)), yes);
  loop("map.put(key(i), key(-1))", (i) => map.put(key(i), key(-1)), yes);
  loop("map.put(key(-1), key(i))", (i) => map.put(key(-1), key(i)), no);
  trial.step("map.keys().length", () => map.keys().length).toBe(size + 1);
  trial.step("map.get(key(-1)).length", () => map.get(key(-1)).length).toBe(size);
  trial.step("map.removeValue(key(-1))", () => map.removeValue(key(-1))).toBe(size);
  trial.read(map, "size").toBe(size);
  loop(
    "map.removeValue(key(i))",
    (i) => map.removeValue(key(i)),
    () => 1,
  );
  trial.step("map.keys().length", () => map.keys().length).toBe(0);
}
