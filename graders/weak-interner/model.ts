import type { Trial } from "samekey/laws";
import { WeakInterner } from "../../exercises/weak-interner/solution.ts";
import type { Subject } from "../support/key-scripts.ts";
import { idOf, isReused, type ScriptKeys } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";
import { type Heap, makeHeap, type Value } from "./heap.ts";

/** "collect" takes every object of an id, "outlive" only the stored one, and "forget" only the others. */
export type Operation = "intern" | "collect" | "outlive" | "forget" | "sweep";

export function newHeap(trial: Trial): Heap {
  trial.uses(makeHeap);
  return trial.define("heap", makeHeap(), "makeHeap()");
}

export function newPool(trial: Trial, heap: Heap, name = "pool"): WeakInterner<Value> {
  const code = "new WeakInterner(heap.makeRef)";
  return trial.define(
    name,
    trial.unlisted(code, () => new WeakInterner<Value>(heap.makeRef)),
    code,
  );
}

const WRONG_INTERN = {
  breaks: "A caller does not get the one live object that stands for its value.",
};
const WRONG_COUNT = { breaks: "The pool misreports how many values it has left." };
const USED_COLLECTED = {
  message: "The pool used a value after it was collected, so it must hold it strongly.",
  breaks: "The pool keeps values alive.",
};
const READ_SWEPT = {
  message: "The pool read an empty reference that an earlier sweep should have discarded.",
  breaks: "Empty references pile up.",
};

export const weakInterner: Subject<Operation> = {
  mistakes,
  start({ trial, keys }) {
    const heap = newHeap(trial);
    const pool = newPool(trial, heap);
    const stored = new Map<string, Value>();
    let alive: { name: string; value: Value }[] = [];
    // The count of empty reads at the last sweep, while nothing has been collected since.
    let readsAtSweep: number | undefined;

    function intern(name: string): void {
      let value = isReused(name) ? alive.find((held) => held.name === name)?.value : undefined;
      if (!value) alive.push({ name, value: (value = newValue(name, heap, keys, trial)) });
      if (!stored.has(idOf(name))) stored.set(idOf(name), value);
      trial.invoke(pool, "intern", value).toBe(stored.get(idOf(name)), WRONG_INTERN);
    }

    function collect(operation: Operation, id: string): void {
      const goes = (value: Value): boolean =>
        operation === "collect" || (value === stored.get(id)) === (operation === "outlive");
      const gone = alive.filter(({ name, value }) => idOf(name) === id && goes(value));
      if (gone.length === 0) return;
      const values = gone.map(({ value }) => value);
      trial.run(
        () => `heap.collect(${values.map((value) => trial.code(value)).join(", ")})`,
        () => heap.collect(...values),
      );
      alive = alive.filter((held) => !gone.includes(held));
      if (operation !== "forget") stored.delete(id);
      readsAtSweep = undefined;
    }

    return ({ operation, first }) => {
      if (operation === "intern") intern(first);
      else if (operation !== "sweep") collect(operation, idOf(first));
      else {
        trial.invoke(pool, "sweep").toBe(stored.size, WRONG_COUNT);
        readsAtSweep ??= heap.emptyReads;
      }
      if (heap.usesOfCollected > 0) trial.read(heap, "usesOfCollected").toBe(0, USED_COLLECTED);
      if (heap.emptyReads > (readsAtSweep ?? Infinity))
        trial.read(heap, "emptyReads").toBe(readsAtSweep, READ_SWEPT);
    };
  },
};

function newValue(name: string, heap: Heap, keys: ScriptKeys, trial: Trial): Value {
  const [id, hash] = [idOf(name), keys.hashOf(name)];
  return trial.define(id, heap.value(id, hash), () => `heap.value("${id}", ${hash})`);
}
