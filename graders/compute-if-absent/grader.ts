import { forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { putIfAbsent, computeIfAbsent, merge } from "../../exercises/compute-if-absent/solution.ts";
import { CountingTable } from "./counting-table.ts";
import { cases } from "./cases.ts";
import { spy } from "./spy.ts";

const holding = (value: unknown): [string, unknown][] =>
  value === undefined ? [] : [["a", value]];

function tableHolding(old: unknown, trial: Trial): CountingTable {
  return trial.create("table", CountingTable, holding(old));
}

function expectHolding(table: CountingTable, value: unknown, trial: Trial): void {
  trial.invoke(table, "entries").toEqual(holding(value));
}

const explainFalsy = (...values: unknown[]): string | undefined =>
  values.some((value) => value !== undefined && !value)
    ? "Only `undefined` means absent. `??`, `||` and `!` also catch other values."
    : undefined;

it("putIfAbsent fills only an absent key, and returns the old value", () => {
  forEachCase(
    cases.filter(({ result }) => result === 3),
    ({ old, value }, trial) => {
      const table = tableHolding(old, trial);
      trial.call(putIfAbsent, table, "a", value).toBe(old, (actual) => ({
        cause:
          actual === value
            ? "Return what was there before, even if that is `undefined`."
            : undefined,
      }));
      expectHolding(table, old === undefined ? value : old, trial);
    },
    {
      breaks: "A caller cannot tell whose value went in.",
      cause: ({ old, value }) => explainFalsy(old, value),
    },
  );
});

it("computeIfAbsent computes only for an absent key, and returns the current value", () => {
  forEachCase(
    cases.filter(({ value }) => value === 2),
    ({ old, result }, trial) => {
      const table = tableHolding(old, trial);
      const { callback, expectCalls } = spy("compute", result, trial);
      const current = old === undefined ? result : old;
      trial.call(computeIfAbsent, table, "a", callback).toBe(current);
      expectHolding(table, current, trial);
      expectCalls(old === undefined ? [["a"]] : []);
    },
    {
      breaks: "A cache repeats its work, or holds a value that its caller never got.",
      cause: ({ old, result }) => explainFalsy(old, result),
    },
  );
});

it("merge stores, combines or removes, and returns the current value", () => {
  forEachCase(
    cases,
    ({ old, value, result }, trial) => {
      const table = tableHolding(old, trial);
      const { callback, expectCalls } = spy("combine", result, trial);
      const current = old === undefined ? value : result;
      trial.call(merge, table, "a", value, callback).toBe(current);
      expectHolding(table, current, trial);
      expectCalls(old === undefined ? [] : [[old, value]]);
    },
    {
      breaks: "Totals come out wrong, or an entry that should have gone stays behind.",
      cause: ({ old, value, result }) => explainFalsy(old, value, result),
    },
  );
});

it("Each function searches once, for the key that it was given", () => {
  forEachCase(
    cases
      .filter(({ value }) => value === 2)
      .flatMap((each) => [0, 1, 2].map((which) => ({ ...each, which }))),
    ({ old, value, result, which }, trial) => {
      const table = trial.create("table", CountingTable, old === undefined ? [] : [["b", old]]);
      const callback = trial.define(
        "callback",
        () => result,
        () => `() => ${trial.code(result)}`,
      );
      if (which === 0) trial.call(putIfAbsent, table, "b", value);
      else if (which === 1) trial.call(computeIfAbsent, table, "b", callback);
      else trial.call(merge, table, "b", value, callback);
      trial.read(table, "searches").toEqual(["b"]);
    },
    {
      breaks: "Each update hashes the key and walks its bucket again.",
      cause: "Keep the place that `locate` returns, and use it for both reading and writing.",
    },
  );
});

it("A callback that throws leaves the table as it was", () => {
  forEachCase(
    [undefined, 1],
    (old, trial) => {
      const table = tableHolding(old, trial);
      const error = trial.define("error", new Error("failed"));
      const fail = trial.define(
        "fail",
        () => {
          throw error;
        },
        "() => { throw error; }",
      );
      const { thrown } = trial.attempt(() =>
        old === undefined
          ? trial.call(computeIfAbsent, table, "a", fail)
          : trial.call(merge, table, "a", 2, fail),
      );
      if (thrown !== error)
        trial.fail({ message: "The callback's error did not reach the caller." });
      expectHolding(table, old, trial);
    },
    {
      breaks: "A failure is hidden, or damages the entry.",
      cause: "Write to the place only after the callback has returned, and do not catch its error.",
    },
  );
});
