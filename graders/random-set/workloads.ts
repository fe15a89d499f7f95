import type { Key, Trial } from "samekey/laws";
import type { Workload } from "../support/cost.ts";
import { riggedSet } from "./rigged-set.ts";

const yes = (): boolean => true;
const no = (): boolean => false;

/** Fills a set, looks each item up, and draws every number. */
export function fillAndAsk({ key, loop }: Workload, size: number, trial: Trial): void {
  const { set, chance } = riggedSet(trial);
  loop("set.add(key(i))", (i) => set.add(key(i)), yes);
  loop("set.add(key(i))", (i) => set.add(key(i)), no);
  loop("set.contains(key(i))", (i) => set.contains(key(i)), yes);
  loop("set.contains(key(~i))", (i) => set.contains(key(~i)), no);
  loop("set.remove(key(~i))", (i) => set.remove(key(~i)), no);
  const picked = trial.define("picked", new Set<Key | undefined>(), "new Set()");
  loop(
    "(chance.next = i), picked.add(set.pick())",
    (i) => ((chance.next = i), picked.add(set.pick())),
  );
  trial.run("picked.delete(undefined)", () => picked.delete(undefined));
  trial.read(picked, "size").toBe(size, { breaks: "Some entrants cannot win." });
  const offRule = { breaks: "The draw cannot be checked or repeated from its source of chance." };
  trial.step("chance.asked.length", () => chance.asked.length).toBe(size, offRule);
  trial
    .step("[...new Set(chance.asked)]", () => [...new Set(chance.asked)])
    .toEqual([size], offRule);
}

/** Asks between changes, where work that is put off until a question would be done again and again. */
export function changeAndAsk({ key, loop }: Workload, trial: Trial): void {
  const { set } = riggedSet(trial);
  loop("set.add(key(i))", (i) => set.add(key(i)), yes);
  loop(
    "i % 2 ? set.contains(key(i)) : set.remove(key(i))",
    (i) => (i % 2 ? set.contains(key(i)) : set.remove(key(i))),
    yes,
  );
  loop(
    "i % 2 ? set.pick() !== undefined : set.add(key(i))",
    (i) => (i % 2 ? set.pick() !== undefined : set.add(key(i))),
    yes,
  );
  loop(
    "i % 2 ? set.remove(key(i)) : set.pick() !== undefined",
    (i) => (i % 2 ? set.remove(key(i)) : set.pick() !== undefined),
    yes,
  );
}

/** Replaces the one entrant many times, so that anything which tidies up now and then does so. */
export function replaceOften({ key, loop }: Workload, trial: Trial): void {
  const { set } = riggedSet(trial);
  trial.run("set.add(key(0))", () => set.add(key(0)));
  loop(
    "[set.add(key(i + 1)), set.remove(key(i)), set.pick(), set.size]",
    (i) => [set.add(key(i + 1)), set.remove(key(i)), set.pick(), set.size],
    (i) => [true, true, key(i + 1), 1],
  );
}
