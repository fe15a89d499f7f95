import type { Trial } from "samekey/laws";
import { SortedSet } from "../../exercises/sorted-set/solution.ts";
import { limited, type Method } from "./checked-set.ts";

const COUNT = 1_000;
const AVERAGE = 50;
const ROUNDS = 150;

/** Each stride visits the same items in another order: rising, falling and scattered. */
export const STRIDES = [1, COUNT - 1, 387];

/** Fills, searches and empties a large set, checking each result and each method's comparisons. */
export function checkCost(trial: Trial, stride: number): void {
  const counter = trial.define("counter", { calls: 0 });
  const compare = trial.define(
    "compare",
    limited(trial, (a: number, b: number) => (counter.calls++, a - b), 40 * AVERAGE * COUNT),
    "(a: number, b: number) => (counter.calls++, a - b)",
  );
  const set = trial.create("set", SortedSet<number>, compare);
  const items = trial.define(
    "items",
    Array.from({ length: COUNT }, (_, i) => 2 * ((i * stride) % COUNT)),
    `Array.from({ length: ${COUNT} }, (_, i) => 2 * ((i * ${stride}) % ${COUNT}))`,
  );

  const spent = { add: 0, find: 0, floor: 0, ceiling: 0, remove: 0 };
  const made = { ...spent };

  /** Makes one call, and returns how many comparisons it took. */
  function expectCall(method: Method, item: number, expected: unknown): number {
    const before = counter.calls;
    const actual = set[method](item);
    if (actual !== expected) {
      trial.fail({
        message: `In the last loop, set.${method}(${item}) gave ${trial.code(actual)}; expected ${trial.code(expected)}.`,
        breaks: "The set gives wrong answers.",
      });
    }
    made[method]++;
    spent[method] += counter.calls - before;
    return counter.calls - before;
  }

  function checkPhase(
    method: Method,
    offset: number,
    expected: (item: number) => unknown,
    isMiss = false,
  ): void {
    const argument = offset === 0 ? "item" : `item ${offset < 0 ? "-" : "+"} 1`;
    let calls = 0;
    trial.run(`for (const item of items) set.${method}(${argument});`, () => {
      for (const [index, item] of items.entries()) {
        calls += expectCall(method, item + offset, expected(item));
        // Stopping at the budget spares a hopeless set from running out of time.
        if (calls <= AVERAGE * COUNT) continue;
        trial.fail({
          message: `1,000 calls of ${method} may make 50,000 comparisons. Yours had made ${calls} after ${index + 1} calls.`,
          cause: isMiss
            ? `Adding takes few comparisons, but \`${method}\` takes many for an item that is not there. The same search will do for both.`
            : "A call makes far more comparisons than a search needs. Each comparison can rule out half of what is left.",
        });
      }
    });
  }

  /** Work that is put off until the next read is cheap in phases, but not when they alternate. */
  function checkChurn(): void {
    const methods = ["remove", "ceiling", "add", "find", "floor"] as const;
    const code = `for (const item of items.slice(0, ${ROUNDS})) { ${methods.map((method) => `set.${method}(item);`).join(" ")} }`;
    trial.run(code, () => {
      for (const item of items.slice(0, ROUNDS)) {
        const next = item + 2 < 2 * COUNT ? item + 2 : undefined;
        const expected = { remove: true, ceiling: next, add: true, find: item, floor: item };
        for (const method of methods) {
          expectCall(method, item, expected[method]);
          if (spent[method] <= AVERAGE * made[method]) continue;
          trial.fail({
            message: `The ${made[method]} calls of ${method} so far made ${spent[method]} comparisons, which is over 50 each.`,
            cause:
              "Each method is cheap when it is called many times in a row, but not when changes and lookups alternate.",
          });
        }
      }
    });
  }

  checkPhase("add", 0, () => true);
  checkPhase("add", 0, () => false);
  checkPhase("remove", 1, () => false, true);
  checkPhase("find", 0, (item) => item);
  checkPhase("find", 1, () => undefined, true);
  checkPhase("floor", 1, (item) => item, true);
  checkPhase("ceiling", -1, (item) => item, true);
  checkChurn();
  trial.read(set, "size").toBe(COUNT, { breaks: "The set gives wrong answers." });
  trial
    .step(
      "[...set.values()].filter((item, i) => item === 2 * i).length",
      () => [...set.values()].filter((item, i) => item === 2 * i).length,
    )
    .toBe(COUNT, { breaks: "The set gives wrong answers." });
  checkPhase("remove", 0, () => true);
}
