import { Key, type Trial } from "samekey/laws";
import { InternPool } from "../../exercises/intern-pool/solution.ts";
import type { Workload } from "../support/cost.ts";

const yes = (): boolean => true;

export function fillAndAsk({ key, loop }: Workload, trial: Trial): void {
  const pool = trial.create("pool", InternPool<Key>);
  const firsts = trial.define<Key[]>("firsts", []);
  loop("pool.intern((firsts[i] = key(i)))", (i) => pool.intern((firsts[i] = key(i))), key);
  loop("pool.intern(key(i)) === firsts[i]", (i) => pool.intern(key(i)) === firsts[i], yes);
  loop("pool.find(key(i)) === firsts[i]", (i) => pool.find(key(i)) === firsts[i], yes);
  loop("pool.find(firsts[i]) === firsts[i]", (i) => pool.find(firsts[i]) === firsts[i], yes);
  loop(
    "pool.find(key(~i))",
    (i) => pool.find(key(~i)),
    () => undefined,
  );
  trial
    .read(pool, "size")
    .toBe(firsts.length, { breaks: "The pool misreports how much it holds." });
}

/** Asks between changes, where work that is put off until a question would be done again and again. */
export function askWhileFilling({ key, loop }: Workload, trial: Trial): void {
  const pool = trial.create("pool", InternPool<Key>);
  loop(
    "i % 2 ? pool.find(key(i - 1)) : pool.intern(key(i))",
    (i) => (i % 2 ? pool.find(key(i - 1)) : pool.intern(key(i))),
    (i) => key(i - (i % 2)),
  );
}
