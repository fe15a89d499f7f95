import { Key, type Trial } from "samekey/laws";
import { Multimap } from "../../exercises/multimap/solution.ts";
import type { Workload } from "../support/cost.ts";

/** The arguments for pair `i` as code, and as the numbers of its key and value. */
const SHAPES: Record<string, (i: number) => [number, number]> = {
  "key(i), key(~i)": (i) => [i, ~i],
  "key(0), key(~i)": (i) => [0, ~i],
  "key(i), key(-1)": (i) => [i, -1],
  "key(i), key(i)": (i) => [i, i],
};

export const PAIRS = Object.keys(SHAPES);

const yes = (): boolean => true;
const no = (): boolean => false;

export function fillAndEmpty({ key, loop }: Workload, pair: string, trial: Trial): void {
  const map = trial.create("map", Multimap<Key, Key>);
  const shape = SHAPES[pair];
  const put = (i: number): boolean => map.put(key(shape(i)[0]), key(shape(i)[1]));
  const remove = (i: number): boolean => map.remove(key(shape(i)[0]), key(shape(i)[1]));
  loop(`map.put(${pair})`, put, yes);
  loop(`map.put(${pair})`, put, no);
  loop("map.remove(key(0), key(i + 1))", (i) => map.remove(key(0), key(i + 1)), no);
  loop("map.remove(key(-2 - i), key(-1))", (i) => map.remove(key(-2 - i), key(-1)), no);
  // Removing from the middle is slow for a list, whichever end it is searched from.
  loop(`i % 2 === 0 || map.remove(${pair})`, (i) => i % 2 === 0 || remove(i), yes);
  loop(`i % 2 ? map.put(${pair}) : map.remove(${pair})`, (i) => (i % 2 ? put(i) : remove(i)), yes);
  loop(`map.remove(${pair})`, remove, (i) => i % 2 === 1);
}

/** `get` and `removeValue`, where no pairs share a key or a value. */
export function askUnshared({ key, loop }: Workload, trial: Trial): void {
  const map = trial.create("map", Multimap<Key, Key>);
  loop("map.put(key(i), key(~i))", (i) => map.put(key(i), key(~i)), yes);
  loop(
    "map.get(key(~i))",
    (i) => map.get(key(~i)),
    () => [],
  );
  loop(
    "map.removeValue(key(i))",
    (i) => map.removeValue(key(i)),
    () => 0,
  );
  loop(
    "map.get(key(i))",
    (i) => map.get(key(i)),
    (i) => [key(~i)],
  );
  loop(
    "i % 2 ? map.removeValue(key(~i)) : map.remove(key(i), key(~i))",
    (i) => (i % 2 ? map.removeValue(key(~i)) : map.remove(key(i), key(~i))),
    (i) => (i % 2 ? 1 : true),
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
