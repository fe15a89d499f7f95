import { forEachCase } from "samekey/laws";
import { it } from "vitest";
import { computeIfAbsent, merge, putIfAbsent } from "../../exercises/compute-if-absent/solution.ts";
import { expectSame, FALSY, named } from "../support/awkward-values.ts";
import { cases, computeCases, PLAIN, putCases } from "./cases.ts";
import { falsyValue, repeatedSearch } from "./causes.ts";
import { checkSequences, expectHolding, holding, perform, tableFor } from "./model.ts";
import { spy } from "./spy.ts";

it("putIfAbsent fills only an absent key, and returns the old value", () => {
  const breaks = "A caller cannot tell which value the table holds.";
  forEachCase(
    putCases,
    (input, trial) => {
      const { key, old, value } = input;
      const table = tableFor(input, trial);
      expectSame(trial.call(putIfAbsent, table, key, value), old, (actual) => ({
        cause:
          old === undefined && actual === value
            ? "The call returns the new value. Return what was there before, even if that is `undefined`."
            : undefined,
      }));
      expectHolding(table, key, old === undefined ? value : old, trial);
    },
    { breaks, cause: falsyValue },
  );
  checkSequences("putIfAbsent", breaks);
});

it("computeIfAbsent computes only for an absent key, and returns the current value", () => {
  const breaks = "A cache does the wrong work, or holds or returns the wrong thing.";
  forEachCase(
    computeCases,
    (input, trial) => {
      const { key, old, result } = input;
      const table = tableFor(input, trial);
      const { callback, expectCalls } = spy("compute", result, trial);
      const current = old === undefined ? result : old;
      expectSame(trial.call(computeIfAbsent, table, key, callback), current);
      expectHolding(table, key, current, trial);
      expectCalls(old === undefined ? [[key]] : []);
    },
    { breaks, cause: falsyValue },
  );
  checkSequences("computeIfAbsent", breaks);
});

it("merge stores, combines or removes, and returns the current value", () => {
  const breaks = "A running total comes out wrong.";
  forEachCase(
    cases,
    (input, trial) => {
      const { key, old, value, result } = input;
      const table = tableFor(input, trial);
      const { callback, expectCalls } = spy("combine", result, trial);
      const current = old === undefined ? value : result;
      expectSame(trial.call(merge, table, key, value, callback), current);
      expectHolding(table, key, current, trial);
      expectCalls(old === undefined ? [] : [[old, value]]);
    },
    { breaks, cause: falsyValue },
  );
  checkSequences("merge", breaks);
});

it("Each function searches once, for the key that it was given", () => {
  const operations = ["putIfAbsent", "computeIfAbsent", "merge"] as const;
  const breaks = "An update does not cost exactly one search for its key.";
  forEachCase(
    operations.flatMap((operation) => cases.map((input) => ({ operation, input }))),
    ({ operation, input }, trial) => {
      const table = tableFor(input, trial);
      perform(operation, table, input, trial);
      const { searches } = table;
      if (searches.length === 1 && searches[0] === input.key) return;
      trial
        .read(table, "searches")
        .toEqual([input.key], { cause: repeatedSearch(searches, input.key) });
    },
    { breaks },
  );
  for (const operation of operations) checkSequences(operation, breaks, "searches");
});

it("A callback that throws leaves the table as it was", () => {
  forEachCase(
    [
      new Error("failed"),
      new TypeError("failed"),
      new RangeError("failed"),
      "failed",
      undefined,
    ].flatMap((error) => [1, ...FALSY].map((old) => ({ old, error }))),
    ({ old, error }, trial) => {
      const table = tableFor({ ...PLAIN, old }, trial);
      named(trial, "error", error);
      const fail = trial.define(
        "fail",
        () => {
          throw error;
        },
        () => `() => { throw ${trial.code(error)}; }`,
      );
      const { threw, thrown } = trial.attempt(() =>
        old === undefined
          ? trial.call(computeIfAbsent, table, "a", fail)
          : trial.call(merge, table, "a", 2, fail),
      );
      if (!threw || thrown !== error) {
        trial.fail({
          message: `The call ${threw ? "threw something else" : "returned"}; expected it to throw ${trial.code(error)}.`,
          breaks: "The caller does not get the callback's error.",
        });
      }
      trial.invoke(table, "entries").toEqual(holding("a", old), {
        cause:
          "The table is changed although the callback throws. Write to the place only after the callback has returned.",
      });
      // A failure must leave nothing behind that stops the next call.
      perform(old === undefined ? "computeIfAbsent" : "merge", table, PLAIN, trial).toBe(
        PLAIN.result,
      );
    },
    { breaks: "A failure damages the entry." },
  );
});
