import {
  checkArgumentsUnchanged,
  checkEveryKey,
  checkKeyIsNoHash,
  checkOneToOne,
  confusableLists,
  confusableTexts,
  expectSameKey,
  fc,
  forAll,
  observeKey,
  replayInCache,
  strings,
} from "samekey/laws";
import { it } from "vitest";
import { keyOf } from "../../exercises/composite-key/solution.ts";
import { explainClash } from "./causes.ts";

const lists = fc.array(strings(), { maxLength: 5 });
const texts = confusableTexts().map((text) => [text]);

const manyParts = [4, 5, 10, 17, 40, 300].flatMap((length) => {
  const parts = Array.from({ length }, () => "a");
  return [parts, parts.with(-1, "b"), parts.with(length >> 1, "b"), [...parts, ""]];
});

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
      cause: "The key depends on the array's identity, on chance or on an earlier call.",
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
    { breaks, runs: 20, cause: "A key is remembered for an array, which can change afterwards." },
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
  checkOneToOne(keyOf, [...confusableLists(keyOf), ...texts, ...withOthers, ...manyParts], options);
});

it("keyOf leaves its argument as it was", () => {
  checkArgumentsUnchanged<[string[]]>(keyOf, fc.tuple(lists), {
    runs: 60,
    examples: [[["b", "a"]], [["a", "b"]], [[' A,|:\\"', ""]]],
    cause: "`sort`, `reverse`, `shift` and assignment change the caller's array. Work on a copy.",
  });
});
