import { WeakInterner } from "../../exercises/weak-interner/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import { makeHeap, type Value } from "./heap.ts";
import type { Operation } from "./model.ts";

/** A pool with two values, of which the first has been collected. */
function afterCollection(secondHash = 2) {
  const heap = makeHeap();
  const pool = new WeakInterner<Value>(heap.makeRef);
  const [gone, copy, live] = [heap.value("a", 1), heap.value("a", 1), heap.value("b", secondHash)];
  for (const value of [gone, copy, live]) pool.intern(value);
  heap.collect(gone);
  return { heap, pool, gone, copy };
}

const COLLECTIONS: Operation[] = ["collect", "outlive"];

export const mistakes: Mistake<Operation>[] = [
  {
    after: COLLECTIONS,
    shows() {
      const { heap, pool } = afterCollection();
      pool.intern(heap.value("a", 1));
      return heap.usesOfCollected > 0;
    },
    cause:
      "Looking a value up reaches a collected one without its reference. Hold only hash codes and references: a map holds its keys strongly.",
  },
  {
    after: COLLECTIONS,
    shows() {
      const { pool, gone, copy } = afterCollection();
      return pool.intern(copy) === gone;
    },
    cause: "`intern` returns a collected object, so something other than a reference holds it.",
  },
  {
    after: ["sweep"],
    shows() {
      const { heap, pool } = afterCollection(1);
      pool.sweep();
      heap.emptyReads = 0;
      pool.sweep();
      return heap.emptyReads > 0;
    },
    cause: "An empty reference stays in the pool after `sweep`: the next sweep reads it again.",
  },
  comparesByIdentity((stored, asked) => {
    const pool = new WeakInterner<Value>(makeHeap().makeRef);
    pool.intern(stored);
    pool.intern(asked);
    return pool.sweep() === 1;
  }),
  {
    after: COLLECTIONS,
    shows() {
      const isFound = (isFirstCollected: boolean): boolean => {
        const heap = makeHeap();
        const pool = new WeakInterner<Value>(heap.makeRef);
        const [first, second] = [pool.intern(heap.value("a", 1)), pool.intern(heap.value("b", 1))];
        if (isFirstCollected) heap.collect(first);
        return pool.intern(heap.value("b", 1)) === second;
      };
      return isFound(false) && !isFound(true);
    },
    cause:
      "A live value is no longer found once an earlier one with its hash code is collected. Search on past an empty reference.",
  },
];
