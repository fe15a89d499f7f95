import { forAll, forEachCase, type Trial } from "samekey/laws";
import { forgeCollisions } from "../../exercises/forge-collisions/solution.ts";
import { examples, fewerStrings, type Order, orders, sequences } from "./inputs.ts";

/** Calls the answer, and requires an array of strings. */
export function forge(trial: Trial, name: string, order: Order): string[] {
  const result = trial.call(forgeCollisions, ...order);
  result.toSatisfy(
    (keys) => Array.isArray(keys) && [...keys].every((key) => typeof key === "string"),
    "an array of strings",
  );
  return result.as(name);
}

/** Checks a law on what the answer forges: for single calls, and then for calls in a row. */
export function forAllForged(
  breaks: string,
  check: (keys: string[], order: Order, trial: Trial) => void,
): void {
  const fixed = examples();
  forAll(orders, (order, trial) => check(forge(trial, "keys", order), order, trial), {
    examples: fixed,
    runs: fixed.length + 10,
    shrink: fewerStrings,
    breaks,
  });
  forEachCase(
    sequences,
    (sequence, trial) => {
      const names = ["first", "second", "third"];
      const results = sequence.map((order, at) => forge(trial, names[at], order));
      // Checked only now, since a later call may spoil an earlier result.
      results.forEach((keys, at) => check(keys, sequence[at], trial));
    },
    { breaks },
  );
}
