import type { Trial } from "samekey/laws";
import { CALLS_ALLOWED, loopsOf, WORKLOAD } from "../support/cost.ts";
import type { Heap, Value } from "./heap.ts";
import { newHeap, newPool } from "./model.ts";

const WRONG_COUNT = { breaks: "The pool misreports how many values it has left." };
const yes = (): boolean => true;

function spreadValues(heap: Heap, trial: Trial): (index: number) => Value {
  return trial.define(
    "value",
    (i: number) => heap.value(i, Math.imul(i, 0x9e3779b1)),
    "(i: number) => heap.value(i, Math.imul(i, 0x9e3779b1))",
  );
}

/** Interns many values, collects every other one, and interns them all again. */
export function fillAndThin(size: number, trial: Trial, colliding = false): void {
  const heap = newHeap(trial);
  const pool = newPool(trial, heap);
  const value = colliding
    ? trial.define("value", (i: number) => heap.value(i, 7), "(i: number) => heap.value(i, 7)")
    : spreadValues(heap, trial);
  const loop = loopsOf(trial, size);
  const firsts = trial.define<Value[]>("firsts", []);
  const isFirst = (i: number): boolean => pool.intern(value(i)) === firsts[i];
  loop(
    "pool.intern((firsts[i] = value(i))) === firsts[i]",
    (i) => pool.intern((firsts[i] = value(i))) === firsts[i],
    yes,
  );
  loop("pool.intern(value(i)) === firsts[i]", isFirst, yes);
  loop("if (i % 2) heap.collect(firsts[i])", (i) => i % 2 && heap.collect(firsts[i]));
  trial.invoke(pool, "sweep").toBe(Math.ceil(size / 2), WRONG_COUNT);
  trial.assign(heap, "emptyReads", 0);
  loop("pool.intern(value(i)) === firsts[i]", isFirst, (i) => i % 2 === 0);
  trial.invoke(pool, "sweep").toBe(size, WRONG_COUNT);
  trial.read(heap, "emptyReads").toBe(0, { breaks: "Empty references pile up." });
  trial.read(heap, "usesOfCollected").toBe(0, { breaks: "The pool keeps values alive." });
}

export function countCalls(trial: Trial): void {
  const heap = newHeap(trial);
  const pool = newPool(trial, heap);
  const value = spreadValues(heap, trial);
  const stored = trial.define<Value[]>("stored", []);
  const budget = WORKLOAD * CALLS_ALLOWED;
  const cheap = (code: string, operate: (i: number) => unknown): void => {
    let turns = 0;
    trial.assign(heap, "calls", 0);
    trial.run(`for (let i = 0; i < ${WORKLOAD} && heap.calls <= ${budget}; i++) ${code};`, () => {
      while (turns < WORKLOAD && heap.calls <= budget) operate(turns++);
    });
    trial.read(heap, "calls").toSatisfy(
      (calls) => calls <= budget,
      `at most ${budget}`,
      (calls) => ({
        cause:
          calls / turns > 2 * CALLS_ALLOWED
            ? `No hash code is shared, yet each \`intern\` makes about ${Math.round(calls / turns)} calls. Read only the references for its own hash code.`
            : undefined,
      }),
    );
  };
  cheap("stored[i] = pool.intern(value(i))", (i) => (stored[i] = pool.intern(value(i))));
  cheap("pool.intern(value(i))", (i) => pool.intern(value(i)));
  cheap("heap.collect(stored[i]), pool.intern(value(i))", (i) => {
    heap.collect(stored[i]);
    pool.intern(value(i));
  });
  trial.invoke(pool, "sweep").toBe(WORKLOAD, WRONG_COUNT);
  cheap("pool.intern(value(i))", (i) => pool.intern(value(i)));
}
