import { countKeyCalls, Key, ownSizes, type Trial } from "samekey/laws";
import { IndexedSet } from "../../exercises/indexed-set/solution.ts";
import { CALLS_ALLOWED, costCause, WORKLOAD, type Workload } from "../support/cost.ts";

export function fillAndAsk({ key, loop }: Workload, size: number, trial: Trial): void {
  const set = trial.create("set", IndexedSet<Key>);
  loop(
    "set.add(key(i))",
    (i) => set.add(key(i)),
    () => true,
  );
  loop(
    "set.add(key(i))",
    (i) => set.add(key(i)),
    () => false,
  );
  loop("set.get(i)", (i) => set.get(i), key);
  loop(
    "set.indexOf(key(i))",
    (i) => set.indexOf(key(i)),
    (i) => i,
  );
  loop(
    "set.contains(key(i))",
    (i) => set.contains(key(i)),
    () => true,
  );
  loop(
    "set.indexOf(key(~i))",
    (i) => set.indexOf(key(~i)),
    () => -1,
  );
  loop(
    "set.contains(key(~i))",
    (i) => set.contains(key(~i)),
    () => false,
  );
  // Moving the first item to the end keeps the size, and changes every position.
  const wrong = { breaks: "A caller is misled about whether an item is in the set." };
  trial.step("set.remove(key(0))", () => set.remove(key(0))).toBe(true, wrong);
  trial.step("set.add(key(0))", () => set.add(key(0))).toBe(true, wrong);
  const at = (i: number): Key => key((i + 1) % size);
  loop(
    `set.indexOf(key((i + 1) % ${size}))`,
    (i) => set.indexOf(at(i)),
    (i) => i,
  );
  loop("set.get(i)", (i) => set.get(i), at);
  loop(
    "set.contains(key(i))",
    (i) => set.contains(key(i)),
    () => true,
  );
  loop(
    "set.add(key(i))",
    (i) => set.add(key(i)),
    () => false,
  );
}

/** Removes many items, so that anything which tidies up after a number of removals does so. */
export function removeOften({ key, loop }: Workload, trial: Trial): void {
  const set = trial.create("set", IndexedSet<Key>);
  trial.run("for (const i of [-1, 0, 1]) set.add(key(i));", () =>
    [-1, 0, 1].forEach((i) => set.add(key(i))),
  );
  loop(
    "[set.add(key(i + 2)), set.remove(key(i)), set.indexOf(key(i + 2)), set.get(1), set.size]",
    (i) => [set.add(key(i + 2)), set.remove(key(i)), set.indexOf(key(i + 2)), set.get(1), set.size],
    (i) => [true, true, 2, key(i + 1), 3],
  );
}

/** `remove` has no limit, but it may not leave its work to the calls that have one. */
export function askBetweenRemovals({ key, loop }: Workload, trial: Trial): void {
  const set = trial.create("set", IndexedSet<Key>);
  loop("set.add(key(i))", (i) => set.add(key(i)));
  const allowedPerTurn = 4 * CALLS_ALLOWED;
  const budget = WORKLOAD * allowedPerTurn;
  const fewestTurns = Math.max(12, ...ownSizes(100));
  const total = { equals: 0, hashCode: 0 };
  const calls = (): number => total.equals + total.hashCode;
  let turns = 0;
  const code = `for (let i = 0; i < ${WORKLOAD}; i++) {
  set.remove(key(i));
  set.contains(key(i)), set.indexOf(key(i + 1)), set.get(500), set.add(key(i));
}`;
  trial.run(code, () => {
    // Removals are slow, so the loop ends early while the average is within the limit.
    while (turns < fewestTurns || (calls() > turns * allowedPerTurn && turns < WORKLOAD)) {
      const i = turns++;
      set.remove(key(i));
      const counts = countKeyCalls(() => [
        set.contains(key(i)),
        set.indexOf(key(i + 1)),
        set.get(500),
        set.add(key(i)),
      ]);
      total.equals += counts.equals;
      total.hashCode += counts.hashCode;
      if (calls() > budget) break;
    }
  });
  if (calls() > budget)
    trial.fail({
      message: `Apart from remove, the last loop may call equals and hashCode ${budget} times in all. It had made ${calls()} calls after ${turns} of its ${WORKLOAD} turns.`,
      cause: costCause(total, turns),
    });
}
