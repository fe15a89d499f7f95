import { forEachCase, INT32_MAX, INT32_MIN, Key, once, ownNumbers } from "samekey/laws";
import { it } from "vitest";
import { StrategyMap } from "../../exercises/strategy-map/solution.ts";
import { explainCost, explainOwnEquality, explainSharing, explainStrategy } from "./causes.ts";
import { follow, type Operation } from "./model.ts";
import { aroundChanges, checkSteps, oddValues, roundTrip, tour } from "./scripts.ts";
import { ById, Identical, IgnoringCase } from "./strategies.ts";
import { checkChangingProbe, runWorkload, workloads } from "./workloads.ts";

const questions: Operation[] = ["get", "containsKey", "size"];
const keys = ["a", "A", "b", "B", "c"];
const records = [{ id: 1 }, { id: 1 }, { id: 2 }];
const breaks = "The map is wrong about which entries it holds.";

it("The strategy decides which keys are the same", () => {
  const own = ownNumbers()
    .filter(Number.isInteger)
    .map((k) => [k | 0, -k | 0, (k - 1) | 0]);
  for (const hashes of [[0, 1, 2], [-1, INT32_MIN, INT32_MAX], ...own]) {
    const examples = [tour(keys, questions), aroundChanges("a", "A")];
    checkSteps({
      strategy: (trial) => trial.inline(IgnoringCase, hashes),
      keys,
      questions,
      examples,
      breaks,
    });
  }
  const examples = [aroundChanges(records[0], records[1])];
  checkSteps({
    strategy: (trial) => trial.inline(ById, -1),
    keys: records,
    questions,
    examples,
    breaks,
  });
  once(checkChangingProbe, { breaks });
});

it("Keys that share a hash stay apart", () => {
  checkSteps({ strategy: (trial) => trial.inline(IgnoringCase, [7]), keys, questions, breaks });
  checkSteps({ strategy: (trial) => trial.inline(ById, 0), keys: records, questions, breaks });
  forEachCase(workloads(), ([count, mask], trial) => void runWorkload(trial, count, mask), {
    cause: explainStrategy,
  });
});

it("A key's own equality is ignored", () => {
  const options = {
    breaks: "The map does not treat keys as its strategy says.",
    cause: explainOwnEquality,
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
  const listing = {
    questions: ["keys" as const],
    breaks: "A caller does not get back the keys that it stored.",
  };
  checkSteps({ ...listing, strategy: (trial) => trial.inline(IgnoringCase, [0, 1]), keys });
  checkSteps({ ...listing, strategy: (trial) => trial.inline(ById, -1), keys: records });
});

it("Any value can be a key or a value", () => {
  const falsy = [undefined, null, 0, "", false, NaN];
  const all: Operation[] = [...questions, "keys"];
  checkSteps({
    strategy: (trial) => trial.inline(IgnoringCase, [0, 1]),
    keys: falsy,
    questions: all,
    examples: falsy.flatMap((odd) => [
      tour([odd, String(odd).toUpperCase()], all),
      tour(["a"], all, [odd]),
    ]),
    breaks,
  });
  const odd = oddValues();
  checkSteps({
    strategy: (trial) => trial.inline(Identical),
    keys: odd,
    questions: all,
    examples: [roundTrip(odd)],
    breaks,
  });
});

it("Each map has its own strategy and entries", () => {
  const options = {
    breaks: "A map does not answer by its own strategy and entries alone.",
    cause: explainSharing,
  };
  once((trial) => {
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
  }, options);
  // One key object, in maps that share a strategy and in maps that hash it differently.
  forEachCase(
    [true, false],
    (sharesStrategy, trial) => {
      const strategy = trial.create("strategy", ById, -1);
      const key = trial.define("key", { id: 1 });
      trial.invoke(trial.create("first", StrategyMap<unknown, unknown>, strategy), "put", key, 1);
      const second = trial.create(
        "second",
        StrategyMap<unknown, unknown>,
        sharesStrategy ? strategy : trial.inline(ById, 0),
      );
      trial.invoke(second, "put", { id: 1 }, 2).toBe(undefined);
      trial.invoke(second, "get", key).toBe(2);
    },
    options,
  );
});

it("An operation makes at most 4 equals calls on average", () => {
  once(
    (trial) => {
      const average = runWorkload(trial, 1_000, -1);
      if (average <= 4) return;
      trial.fail({
        message: `These 7,000 operations made ${average.toFixed(2)} equals calls each, on average. The limit is 4.`,
      });
    },
    { breaks: "The map slows down as it fills, as a list would.", cause: explainCost },
  );
});
