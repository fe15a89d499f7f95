import { fewerItems, forEachCase, type Trial } from "samekey/laws";
import { computeIfAbsent, merge, putIfAbsent } from "../../exercises/compute-if-absent/solution.ts";
import { expectSame, named } from "../support/awkward-values.ts";
import { type Case, type Operation, sequences, type Step } from "./cases.ts";
import { storedUndefined } from "./causes.ts";
import { CountingTable } from "./counting-table.ts";

export const holding = (key: string, value: unknown): [string, unknown][] =>
  value === undefined ? [] : [[key, value]];

export function tableFor({ key, old, value, result }: Case, trial: Trial): CountingTable {
  for (const each of new Set([old, value, result])) named(trial, "value", each);
  return trial.create("table", CountingTable, holding(key, old));
}

export function expectHolding(
  table: CountingTable,
  key: string,
  value: unknown,
  trial: Trial,
): void {
  const entries = trial
    .invoke(table, "entries")
    .toEqual(holding(key, value), (actual) => ({ cause: storedUndefined(actual) }));
  // Equal contents may yet be a copy, or the other zero.
  if (!Object.is(entries[0]?.[1], value))
    expectSame(
      trial.step("table.entries()[0][1]", () => entries[0][1]),
      value,
    );
}

/** Calls one of the three functions, with a callback that returns `result`. */
export function perform(
  operation: Operation,
  table: CountingTable,
  { key, value, result }: Case,
  trial: Trial,
) {
  if (operation === "putIfAbsent") return trial.call(putIfAbsent, table, key, value);
  const callback = trial.define(
    "callback",
    () => result,
    () => `() => ${trial.code(result)}`,
  );
  return operation === "merge"
    ? trial.call(merge, table, key, value, callback)
    : trial.call(computeIfAbsent, table, key, callback);
}

/** Uses one table for several calls, and judges those of `operation`. */
export function checkSequences(
  operation: Operation,
  breaks: string,
  judges: "results" | "searches" = "results",
): void {
  function play(steps: Step[], trial: Trial): void {
    const table = trial.create("table", CountingTable, []);
    for (const [action, result] of steps) {
      if (action === "write") {
        if (result === undefined)
          trial.run('table.locate("a").remove()', () => table.locate("a").remove());
        else trial.run(`table.locate("a").set(${result})`, () => table.locate("a").set(result));
        continue;
      }
      const old = table.entries()[0]?.[1];
      const value = result ?? 2;
      const before = table.searches.length;
      const seen = perform(action, table, { key: "a", old, value, result }, trial);
      if (action !== operation) continue;
      if (judges === "searches") {
        trial
          .step(`table.searches.slice(${before})`, () => table.searches.slice(before))
          .toEqual(["a"]);
        continue;
      }
      const current = action === "merge" ? (old === undefined ? value : result) : (old ?? result);
      seen.toBe(action === "putIfAbsent" ? old : current);
      expectHolding(table, "a", current, trial);
    }
  }
  forEachCase(sequences(operation), play, { shrink: fewerItems, breaks });
}
