import type { Trial } from "samekey/laws";
import { WeakInterner } from "../../exercises/weak-interner/solution.ts";
import type { ScriptKeys, Step } from "../support/key-scripts.ts";
import { type Heap, makeHeap, type Value } from "./heap.ts";

export const newHeap = (trial: Trial): Heap => {
  trial.uses(makeHeap);
  return trial.define("heap", makeHeap(), "makeHeap()");
};

export function newPool(trial: Trial, heap: Heap, name = "pool"): WeakInterner<Value> {
  return trial.run(
    `const ${name} = new WeakInterner(heap.makeRef);`,
    () => new WeakInterner<Value>(heap.makeRef),
  );
}

export function play(
  steps: Step<"intern" | "again" | "collect" | "outlive" | "sweep">[],
  keys: ScriptKeys,
  trial: Trial,
): void {
  const heap = newHeap(trial);
  const pool = newPool(trial, heap);
  // For each id, the objects that are not yet collected, with the stored one first.
  const live = new Map<string, Value[]>();
  // For each id, an equal object that the caller still holds after the stored one has gone.
  const survivors = new Map<string, Value>();
  const sweep = (): number => trial.step("pool.sweep()", () => pool.sweep()).toBe(live.size);
  for (const [operation, id] of steps) {
    const objects = live.get(id) ?? [];
    if (operation === "collect") {
      if (live.delete(id))
        trial.run(
          () => `heap.collect(${objects.map((value) => trial.code(value)).join(", ")})`,
          () => heap.collect(...objects),
        );
    } else if (operation === "outlive") {
      const [stored] = objects;
      const survivor = objects.findLast((value) => value !== stored);
      if (survivor) survivors.set(id, survivor);
      if (live.delete(id))
        trial.run(
          () => `heap.collect(${trial.code(stored)})`,
          () => heap.collect(stored),
        );
    } else if (operation === "sweep") {
      sweep();
      trial.assign(heap, "emptyReads", 0);
      sweep();
      trial.read(heap, "emptyReads").toBe(0, {
        message: "The second sweep read an empty reference that the first should have discarded.",
        cause:
          "Store the filtered list. Splicing a list while you loop over it skips the next item.",
      });
    } else {
      const value =
        (operation === "again" && (objects[0] ?? survivors.get(id))) ||
        trial.define(
          id,
          heap.value(id, keys.hashOf(id)),
          `heap.value("${id}", ${keys.hashOf(id)})`,
        );
      survivors.delete(id);
      live.set(id, [...objects, value]);
      trial
        .step(
          () => `pool.intern(${trial.code(value)})`,
          () => pool.intern(value),
        )
        .toBe(objects[0] ?? value);
    }
    if (heap.usesOfCollected > 0)
      trial.read(heap, "usesOfCollected").toBe(0, {
        message: "The pool used a value after it was collected, so it must hold it strongly.",
        cause:
          "A map holds its keys strongly. Key the table by hash code, and reach values only through `deref`.",
      });
  }
}
