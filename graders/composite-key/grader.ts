import {
  checkArgumentsUnchanged,
  checkEveryKey,
  checkKeyIsNoHash,
  checkOneToOne,
  confusableLists,
  confusableTexts,
  expectSameKey,
  fc,
  fewerItems,
  forAll,
  forEachCase,
  ownSizes,
  shrinkParts,
  observeKey,
  replayInCache,
  strings,
} from "samekey/laws";
import { it } from "vitest";
import { keyOf } from "../../exercises/composite-key/solution.ts";
import { explainChange, explainClash, explainStale, explainUnsteady } from "./causes.ts";
import { longParts, manyParts, wrappedLengths } from "./large-lists.ts";

const lists = fc.array(strings(), { maxLength: 5 });
const texts = confusableTexts().map((text) => [text]);

it("Every list has a key, and it is a string", () => {
  const breaks = "A lookup with this list crashes, or goes by something other than its parts.";
  checkEveryKey<string[]>(keyOf, [[], ...texts, ...manyParts], { breaks });
  forAll(lists, (parts, trial) => void observeKey(trial, keyOf, parts), { breaks, runs: 60 });
});

it("Lists with the same parts have the same key", () => {
  const breaks = "A Map would miss what it stored for this list, and store it again.";
  forAll(
    fc.tuple(lists, lists),
    ([parts, other], trial) => {
      const key = observeKey(trial, keyOf, [...parts]);
      trial.call(keyOf, other);
      replayInCache(trial, keyOf, [parts, parts]);
      trial.call(keyOf, [...parts]).toBe(key);
    },
    {
      breaks,
      runs: 60,
      cause: explainUnsteady,
    },
  );
  forAll(
    lists,
    (parts, trial) => {
      const a = trial.define("a", parts);
      trial.call(keyOf, a);
      trial.run('a.push("b")', () => a.push("b"));
      expectSameKey(trial, keyOf, [a, [...a]]);
    },
    { breaks, runs: 20, cause: explainStale },
  );
  forEachCase(
    [0, 1, 2],
    (at, trial) => {
      const a = trial.define("a", ["a", "a", "a"]);
      trial.call(keyOf, a);
      trial.run(`a[${at}] = "b"`, () => (a[at] = "b"));
      const key = observeKey(trial, keyOf, a);
      trial.call(keyOf, []);
      trial.call(keyOf, [...a]).toBe(key);
    },
    { breaks },
  );
  // A table of limited size forgets the key that it gave first.
  forEachCase(
    [300, ...ownSizes(20_000).slice(-1)],
    (count, trial) => {
      const key = observeKey(trial, keyOf, ["first"]);
      trial.run(`for (let n = 0; n < ${count}; n++) keyOf([String(n)]);`, () => {
        for (let n = 0; n < count; n++) keyOf([String(n)]);
      });
      trial.call(keyOf, ["first"]).toBe(key);
    },
    { breaks },
  );
});

it("Different lists have different keys", () => {
  const options = { cause: explainClash };
  const short = ["a", "b", ""].flatMap((x) => [[x], [x, "a"], [x, "b"], [x, ""]]);
  checkOneToOne<string[]>(keyOf, [[], ...short], options);
  checkKeyIsNoHash<string[]>(keyOf, (text) => [text]);
  const withOthers = texts.flatMap(([text = ""]) => [
    [text, "a"],
    ["a", text],
  ]);
  checkOneToOne(
    keyOf,
    [
      ...confusableLists(keyOf),
      ...texts,
      ...withOthers,
      ...manyParts,
      ...wrappedLengths,
      ...longParts,
    ],
    options,
  );
});

it("keyOf leaves its argument as it was", () => {
  checkArgumentsUnchanged<[string[]]>(keyOf, fc.tuple(lists), {
    runs: 60,
    examples: [[["b", "a"]], [["a", "b"]], [[' A,|:\\"', ""]]],
    shrink: shrinkParts({ 0: fewerItems }),
    cause: explainChange,
  });
});
