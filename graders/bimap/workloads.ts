import { countKeyCalls, Key, type Trial } from "samekey/laws";
import { BiMap } from "../../exercises/bimap/solution.ts";
import { CALLS_ALLOWED, type Workload } from "../support/cost.ts";

const nothing = (): undefined => undefined;

/** Takes every path of every method, once for each pair of a full map. */
export function useEveryPath({ key, loop }: Workload, trial: Trial): void {
  const map = trial.create("map", BiMap<Key, Key>);
  const negative = (i: number): Key => key(~i);
  loop("map.put(key(i), key(~i))", (i) => map.put(key(i), key(~i)), nothing);
  loop("map.get(key(i))", (i) => map.get(key(i)), negative);
  loop("map.keyOf(key(~i))", (i) => map.keyOf(key(~i)), key);
  loop("map.get(key(~i))", (i) => map.get(key(~i)), nothing);
  loop("map.keyOf(key(i))", (i) => map.keyOf(key(i)), nothing);
  loop("map.remove(key(~i))", (i) => map.remove(key(~i)), nothing);
  loop("map.put(key(i), key(~i))", (i) => map.put(key(i), key(~i)), negative);
  loop("map.forcePut(key(i), key(~i))", (i) => map.forcePut(key(i), key(~i)), negative);
  loop("map.put(key(i), key(i))", (i) => map.put(key(i), key(i)), negative);
  loop("map.forcePut(key(i), key(~i))", (i) => map.forcePut(key(i), key(~i)), key);
  loop("map.forcePut(key(~i), key(~i))", (i) => map.forcePut(key(~i), key(~i)), nothing);
  loop(
    "i % 2 ? map.keyOf(key(~i)) : map.remove(key(~i))",
    (i) => (i % 2 ? map.keyOf(key(~i)) : map.remove(key(~i))),
    negative,
  );
  loop(
    "i % 2 ? map.get(key(~i)) : map.put(key(i), key(~i))",
    (i) => (i % 2 ? map.get(key(~i)) : map.put(key(i), key(~i))),
    (i) => (i % 2 ? key(~i) : undefined),
  );
}

export function refuseOften({ key, loop }: Workload, trial: Trial): void {
  const map = trial.create("map", BiMap<Key, Key>);
  loop("map.put(key(i), key(~i))", (i) => map.put(key(i), key(~i)));
  // An Error takes long to make, so most turns are left out unless the first ones are costly.
  const isCostly = refusalIsCostly(map, key);
  loop("try { map.put(key(~i), key(~i)); } catch {}", (i) => {
    if (isCostly) refuse(map, key(~i));
  });
}

function refuse(map: BiMap<Key, Key>, value: Key): void {
  try {
    map.put(value, value);
  } catch {
    // The laws about refusal check what is thrown.
  }
}

function refusalIsCostly(map: BiMap<Key, Key>, key: Workload["key"]): boolean {
  const sample = [0, 250, 500, 999];
  const counts = countKeyCalls(() => sample.forEach((i) => refuse(map, key(~i))));
  return counts.equals + counts.hashCode > sample.length * CALLS_ALLOWED;
}
