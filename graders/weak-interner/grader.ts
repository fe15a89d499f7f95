import { once } from "samekey/laws";
import { it } from "vitest";
import { CALLS_ALLOWED, WORKLOAD } from "../support/cost.ts";
import { checkScripts } from "../support/key-scripts.ts";
import { newHeap, newPool, play } from "./model.ts";

it("Each pool has its own values", () => {
  once(
    (trial) => {
      const heap = newHeap(trial);
      const first = newPool(trial, heap, "first");
      trial.run('first.intern(heap.value("a", 1))', () => first.intern(heap.value("a", 1)));
      const second = newPool(trial, heap, "second");
      trial.step("second.sweep()", () => second.sweep()).toBe(0);
      trial.step("first.sweep()", () => first.sweep()).toBe(1);
    },
    { breaks: "A pool does not hold what was put into it, and only that." },
  );
});

it("intern returns the stored object while it lives", () => {
  checkScripts(play, {
    operations: ["intern", "again"],
    examples: ["intern a; intern a; intern a; again a; intern b; intern a; intern b"],
    breaks: "Equal values stay separate objects, so the pool saves no memory.",
    cause: "Find the stored value by `equals`, and keep it. A `WeakMap` goes by identity.",
  });
});

it("A collected value is never used again", () => {
  checkScripts(play, {
    operations: ["intern", "again", "collect", "outlive"],
    examples: [
      "intern a; collect a; intern a; intern a; collect a; intern b; intern a",
      "intern a; intern a; outlive a; again a; intern a",
    ],
    breaks: "The pool keeps values alive, or fails once one has gone.",
  });
});

it("Values that share a hash code stay apart", () => {
  checkScripts(play, {
    operations: ["intern", "collect"],
    colliding: true,
    examples: [
      "intern a; intern b; intern c; intern a; collect a; intern b; intern c; intern a; intern b",
      "intern a; intern b; intern c; collect c; intern a; intern b",
    ],
    breaks: "A caller gets an unequal value, or a second object for a live one.",
    cause: "Keep a list for each hash code, and search all of it, past any empty reference.",
  });
});

it("sweep discards empty references and counts the rest", () => {
  checkScripts(play, {
    operations: ["intern", "again", "collect", "sweep"],
    colliding: true,
    examples: [
      "sweep; intern a; again a; intern a; sweep; collect a; sweep; intern a; sweep",
      "intern a; intern b; intern c; intern d; sweep; collect a; collect b; sweep; intern c; intern d",
    ],
    breaks: "Empty references pile up, or live values are forgotten.",
  });
});

it("intern does not scan the pool", () => {
  once(
    (trial) => {
      const heap = newHeap(trial);
      const pool = newPool(trial, heap);
      const budget = WORKLOAD * CALLS_ALLOWED;
      for (const round of ["new", "stored"]) {
        trial.assign(heap, "calls", 0);
        trial.run(
          `for (let i = 0; i < ${WORKLOAD} && heap.calls <= ${budget}; i++) pool.intern(heap.value(i, Math.imul(i, 0x9e3779b1)));`,
          () => {
            for (let i = 0; i < WORKLOAD && heap.calls <= budget; i++)
              pool.intern(heap.value(i, Math.imul(i, 0x9e3779b1)));
          },
        );
        trial
          .read(heap, "calls")
          .toSatisfy((calls) => calls <= budget, `at most ${budget} for ${round} values`, {
            cause: "Read only the references for this hash code, and leave the others to `sweep`.",
          });
      }
      trial.step("pool.sweep()", () => pool.sweep()).toBe(WORKLOAD);
    },
    { breaks: "Interning slows down as the pool fills." },
  );
});
