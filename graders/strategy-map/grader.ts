import { fc, forAll, forEachCase, INT32_MAX, INT32_MIN, Key, once } from "samekey/laws";
import { it } from "vitest";
import { StrategyMap } from "../../exercises/strategy-map/solution.ts";
import { DroppableSteps } from "../support/droppable-steps.ts";
import { ById, Identical, IgnoringCase } from "./strategies.ts";
import { type Operation, type Step, follow } from "./model.ts";
import { tour, checkSteps } from "./scripts.ts";

const QUESTIONS: Operation[] = ["get", "containsKey", "size"];

it("The strategy decides which keys are the same", () => {
  for (const hashes of [
    [0, 1, 2],
    [-1, INT32_MIN, INT32_MAX],
  ]) {
    checkSteps(hashes, QUESTIONS, {
      breaks: 'A header stored as "Accept" is not found as "accept", or is stored twice.',
    });
  }
});

it("Keys that share a hash stay apart", () => {
  checkSteps([7], QUESTIONS, {
    breaks: "One key's value is returned, replaced or removed for another.",
    cause: "The hash only narrows the search. `strategy.equals` picks the entry.",
  });
});

it("A key's own equality is ignored", () => {
  const options = {
    breaks:
      "The map merges keys that the strategy tells apart, or separates keys that it calls the same.",
    cause: "Ask only the strategy. Neither a key's own methods nor `===` can answer for it.",
  };
  forEachCase(
    [
      [Identical, "x", 1],
      [IgnoringCase, "y", 2],
    ] as const,
    ([Class, id, hash], trial) => {
      const a = trial.create("a", Key, "x", 1);
      const b = trial.create("b", Key, id, hash);
      const strategy =
        Class === Identical ? trial.inline(Identical) : trial.inline(IgnoringCase, [0]);
      follow(trial, strategy, [
        ["put", a, 1],
        ["get", b, 1],
        ["put", b, 2],
        ["keys", a, 1],
        ["remove", a, 1],
        ["containsKey", b, 1],
      ]);
    },
    options,
  );
  once(
    (trial) =>
      follow(trial, trial.inline(Identical), [
        ["put", 0, 1],
        ["get", -0, 1],
      ]),
    options,
  );
});

it("keys() lists the first key of each entry, once", () => {
  checkSteps([0, 1], ["keys"], {
    breaks: "A caller gets back a wrapper, or a spelling other than the one that was stored.",
    cause:
      "Return the keys as they were given. For a key that is already there, put changes only the value.",
  });
});

it("Any value can be a key or a value", () => {
  const falsy = [undefined, null, 0, "", false, NaN];
  forAll(
    new DroppableSteps<Step>(
      fc.tuple(
        fc.constantFrom<Operation>("put", "remove", "keys", ...QUESTIONS),
        fc.constantFrom(...falsy),
        fc.constantFrom(...falsy),
      ),
    ),
    (steps, trial) => follow(trial, trial.inline(IgnoringCase, [0, 1]), steps),
    {
      examples: falsy.flatMap((odd) => [
        tour([odd, String(odd).toUpperCase()], [...QUESTIONS, "keys"]),
        tour(["a", "A"], [...QUESTIONS, "keys"], [odd]),
      ]),
      runs: 30,
      breaks: "An entry whose key or value is falsy seems not to be there.",
      cause: "Test whether the entry exists, not what its key or its value is.",
    },
  );
});

it("Each map has its own strategy and entries", () => {
  once(
    (trial) => {
      const loose = trial.create(
        "loose",
        StrategyMap<unknown, unknown>,
        trial.inline(IgnoringCase, [0]),
      );
      trial.invoke(loose, "put", "a", 1);
      const strict = trial.create("strict", StrategyMap<unknown, unknown>, trial.inline(Identical));
      trial.invoke(strict, "get", "a").toBe(undefined);
      trial.invoke(strict, "put", "a", 2);
      trial.invoke(strict, "get", "A").toBe(undefined);
      trial.invoke(loose, "get", "A").toBe(1);
      trial.read(loose, "size").toBe(1);
    },
    { breaks: "Creating or using one map changes the answers of another." },
  );
});

it("An operation makes at most 4 equals calls on average", () => {
  once(
    (trial) => {
      const strategy = trial.create("strategy", ById);
      const map = trial.create("map", StrategyMap<{ id: number }, number>, strategy);
      const ids = trial.define("ids", [...Array(1000).keys()], "[...Array(1000).keys()]");
      const phases: [code: string, isWrong: (id: number) => boolean][] = [
        ["map.put({ id }, id) !== undefined", (id) => map.put({ id }, id) !== undefined],
        ["map.get({ id }) !== id", (id) => map.get({ id }) !== id],
        ["map.containsKey({ id: ~id })", (id) => map.containsKey({ id: ~id })],
        ["map.remove({ id }) !== id", (id) => map.remove({ id }) !== id],
      ];
      for (const [code, isWrong] of phases) {
        trial
          .step(`ids.filter((id) => ${code})`, () => ids.filter(isWrong))
          .toEqual([], {
            message: "With 1,000 keys, the map gave wrong answers.",
            breaks: "A map that works when small loses or confuses entries when large.",
          });
        trial
          .read(strategy, "calls")
          .toSatisfy((calls) => calls <= 16_000, "at most 16000 for all 4000 operations", {
            cause:
              "The search does not narrow by `strategy.hash`, or the table has too few buckets.",
          });
      }
    },
    { breaks: "The map slows down as it fills, as a list would." },
  );
});
