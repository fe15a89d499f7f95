import { ownSizes, type Trial } from "samekey/laws";
import { StrategyMap } from "../../exercises/strategy-map/solution.ts";
import { ById } from "./strategies.ts";

/** Each is a number of keys and a mask for their hashes, and passes any limit in the answer. */
export const workloads = (): [count: number, mask: number][] => [
  [Math.max(40, ...ownSizes(1_030)), 0],
  ...ownSizes(70_000)
    .filter((size) => size > 1_000)
    .slice(-1)
    .map((size): [number, number] => [size, -1]),
];

/** Puts, finds, misses, replaces and removes `count` keys. Returns the average calls to `equals`. */
export function runWorkload(trial: Trial, count: number, mask: number): number {
  const strategy = trial.create("strategy", ById, mask);
  const map = trial.create("map", StrategyMap<{ id: number }, number>, strategy);
  const ids = trial.define("ids", [...Array(count).keys()], `[...Array(${count}).keys()]`);
  const breaks = "A map with many keys gives wrong answers about them.";
  const expectNone = (code: string, isWrong: (id: number) => boolean): void =>
    void trial
      .step(`ids.filter((id) => ${code})`, () => ids.filter(isWrong))
      .toEqual([], { breaks });

  expectNone("map.put({ id }, id) !== undefined", (id) => map.put({ id }, id) !== undefined);
  expectNone("map.get({ id }) !== id", (id) => map.get({ id }) !== id);
  expectNone("map.containsKey({ id: ~id })", (id) => map.containsKey({ id: ~id }));
  expectNone(
    "map.get({ id: ~id }) !== map.remove({ id: ~id })",
    (id) => map.get({ id: ~id }) !== map.remove({ id: ~id }),
  );
  expectNone("map.put({ id }, 0) !== id", (id) => map.put({ id }, 0) !== id);
  trial
    .step("[map.size, [...map.keys()].length]", () => [map.size, [...map.keys()].length])
    .toEqual([count, count], { breaks });
  expectNone("map.remove({ id }) !== 0", (id) => map.remove({ id }) !== 0);
  return strategy.calls / (7 * count);
}

/** A key that was never stored is the caller's to change. */
export function checkChangingProbe(trial: Trial): void {
  const map = trial.create("map", StrategyMap<{ id: number }, number>, trial.inline(ById, -1));
  for (const id of [1, 2]) trial.invoke(map, "put", { id }, id);
  const sought = trial.define("sought", { id: 1 });
  trial.invoke(map, "get", sought).toBe(1);
  for (const id of [2, 3, 1]) {
    const expected = id < 3 ? id : undefined;
    trial.assign(sought, "id", id);
    trial.invoke(map, "get", sought).toBe(expected, () => ({
      cause:
        map.get({ id }) === expected
          ? "An object that was looked up before gets an out-of-date answer. A new object with the same id gets the right one."
          : undefined,
    }));
    trial.invoke(map, "containsKey", sought).toBe(id < 3);
  }
}
