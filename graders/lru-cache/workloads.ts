import type { Trial } from "samekey/laws";
import type { Workload } from "../support/cost.ts";
import { Cache } from "./model.ts";

const nothing = (): undefined => undefined;

/** Takes every path of every method, once for each entry of a full cache. */
export function useEveryPath({ key, loop }: Workload, capacity: number, trial: Trial): void {
  const cache = trial.create("cache", Cache, capacity);
  const last = capacity - 1;
  loop("cache.put(key(i), 0)", (i) => cache.put(key(i), 0), nothing);
  loop("cache.put(key(i), i)", (i) => cache.put(key(i), i), nothing);
  loop(
    "cache.has(key(i))",
    (i) => cache.has(key(i)),
    () => true,
  );
  loop(
    `cache.get(key(${last} - i))`,
    (i) => cache.get(key(last - i)),
    (i) => last - i,
  );
  loop(
    "cache.has(key(~i))",
    (i) => cache.has(key(~i)),
    () => false,
  );
  loop("cache.get(key(~i))", (i) => cache.get(key(~i)), nothing);
  loop(
    "cache.remove(key(~i))",
    (i) => cache.remove(key(~i)),
    () => false,
  );
  loop(
    "cache.put(key(~i), i)",
    (i) => cache.put(key(~i), i),
    (i) => key(last - i),
  );
  loop(
    "i % 2 ? cache.get(key(~i)) : cache.remove(key(~i))",
    (i) => (i % 2 ? cache.get(key(~i)) : cache.remove(key(~i))),
    (i) => (i % 2 ? i : true),
  );
  loop(
    "i % 2 ? cache.remove(key(~i)) : cache.put(key(i), i)",
    (i) => (i % 2 ? cache.remove(key(~i)) : cache.put(key(i), i)),
    (i) => (i % 2 ? true : undefined),
  );
}

/** Uses a small cache many times, and checks its order after each, in case a clock or a log is reset. */
export function useForLong({ key, loop }: Workload, trial: Trial): void {
  const cache = trial.create("cache", Cache, 2);
  trial.run("cache.put(key(-1), 1), cache.put(key(-2), 2)", () => [
    cache.put(key(-1), 1),
    cache.put(key(-2), 2),
  ]);
  loop(
    "[cache.get(key(-1)), cache.keys()]",
    () => [cache.get(key(-1)), cache.keys()],
    () => [1, [key(-2), key(-1)]],
  );
  loop(
    "[cache.put(key(i), i), cache.get(key(-1))]",
    (i) => [cache.put(key(i), i), cache.get(key(-1))],
    (i) => [key(i === 0 ? -2 : i - 1), 1],
  );
  loop(
    "[cache.remove(key(-1)), cache.put(key(-1), i), cache.size]",
    (i) => [cache.remove(key(-1)), cache.put(key(-1), i), cache.size],
    () => [true, undefined, 2],
  );
}
