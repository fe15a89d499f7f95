import { once } from "samekey/laws";
import { it } from "vitest";
import { checkSizes } from "../support/cost.ts";
import { checkScripts } from "../support/key-scripts.ts";
import { newHeap, newPool, weakInterner } from "./model.ts";
import { countCalls, fillAndThin } from "./workloads.ts";

it("Each pool has its own values", () => {
  once(
    (trial) => {
      const heap = newHeap(trial);
      const first = newPool(trial, heap, "first");
      const a = trial.define("a", heap.value("a", 1), 'heap.value("a", 1)');
      trial.invoke(first, "intern", a);
      const second = newPool(trial, heap, "second");
      trial.invoke(second, "sweep").toBe(0);
      const copy = trial.define("copy", heap.value("a", 1), 'heap.value("a", 1)');
      trial.invoke(second, "intern", copy).toBe(copy);
      trial.invoke(first, "intern", copy).toBe(a);
      trial.invoke(second, "intern", a).toBe(copy);
      trial.invoke(first, "sweep").toBe(1);
    },
    { breaks: "A pool does not hold what was put into it, and only that." },
  );
});

it("intern returns the stored object while it lives", () => {
  checkScripts(weakInterner, {
    operations: ["intern"],
    examples: ["intern a1; intern a; intern a; intern a1; intern b; intern a; intern b"],
  });
});

it("A collected value is never used again", () => {
  checkScripts(weakInterner, {
    operations: ["intern", "intern", "intern", "collect", "outlive", "forget"],
    walks: 20,
    examples: [
      "intern a; collect a; intern a; intern a; collect a; intern b; intern a",
      "intern a; intern a1; outlive a; intern a1; intern a",
      "intern a; intern a; forget a; intern a",
    ],
  });
});

it("Values that share a hash code stay apart", () => {
  checkScripts(weakInterner, {
    operations: ["intern", "intern", "collect"],
    colliding: true,
    walks: 16,
    examples: [
      "intern a; intern b; intern c; intern a; collect a; intern b; intern c; intern a; intern b",
      "intern a; intern b; intern c; collect c; intern a; intern b",
    ],
  });
});

it("sweep discards empty references and counts the rest", () => {
  checkScripts(weakInterner, {
    operations: ["intern", "intern", "intern", "collect", "outlive", "sweep", "sweep"],
    colliding: true,
    walks: 32,
    examples: [
      "sweep; intern a1; intern a1; intern a; sweep; collect a; sweep; intern a; sweep",
      "intern a; intern b; intern c; intern d; sweep; collect a; collect b; sweep; sweep; intern c; intern d",
    ],
  });
  checkSizes(fillAndThin);
  checkSizes((size, trial) => fillAndThin(size, trial, true), { colliding: true });
});

it("intern does not scan the pool", () => {
  once(countCalls, { breaks: "Interning slows down as the pool fills." });
});
