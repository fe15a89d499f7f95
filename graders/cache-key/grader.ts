import {
  checkEveryKey,
  checkKeyIsNoHash,
  checkOneToOne,
  confusableTexts,
  copyData,
  expectSameKey,
  forAll,
  forEachCase,
  observeKey,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { cacheKey } from "../../exercises/cache-key/solution.ts";
import {
  atomsInPlaces,
  type Json,
  jsonValues,
  reversed,
  shapes,
  textFamilies,
  withTheirKeys,
} from "./json-families.ts";
import { plainOrders, tyingOrders } from "./property-orders.ts";
import { explainClash } from "./causes.ts";

const MISSES = "The cache misses, and does again the work that it has stored.";

function expectOrderIgnored(value: Json, trial: Trial): void {
  const other = reversed(value);
  expectSameKey(trial, cacheKey, [trial.define("a", value), trial.define("b", other)]);
}

it("Every JSON value has a key, and it is a string", () => {
  const breaks = "A request with this value crashes the cache, or gets no usable key.";
  const check = (value: Json, trial: Trial): void => void observeKey(trial, cacheKey, value);
  checkEveryKey(cacheKey, [...atomsInPlaces(), ...confusableTexts()], { breaks });
  forAll(jsonValues, check, { breaks, runs: 60 });
});

it("Property order does not count, at any depth", () => {
  forEachCase(plainOrders, expectOrderIgnored, {
    breaks: MISSES,
    cause: (value) =>
      Object.hasOwn(value as object, "b")
        ? "Properties are written in the order in which they were added. Sort their names."
        : "Only some objects are sorted. Treat every value inside an array or an object in the same way.",
  });
  forEachCase(tyingOrders, expectOrderIgnored, {
    breaks: MISSES,
    cause:
      "Your sort lets these different names tie, so they stay in the order given. A plain `sort()` of the names alone never does.",
  });
  forAll(jsonValues, expectOrderIgnored, { breaks: MISSES, runs: 100 });
});

it("The key depends on the contents alone", () => {
  forEachCase<Json>(
    [{}, [], { a: 1 }, [1]],
    (value, trial) => {
      const shared = trial.define("shared", value);
      expectSameKey(trial, cacheKey, [
        [shared, shared],
        [copyData(shared), copyData(shared)],
      ]);
    },
    {
      breaks: MISSES,
      cause:
        "The key depends on which objects have been seen. An object that appears twice is not a cycle.",
    },
  );
  forEachCase<Json[] | Record<string, Json>>(
    [[1], { 0: 1 }],
    (value, trial) => {
      const inner = trial.define("inner", value) as Json[];
      const a = trial.define("a", { inner });
      trial.call(cacheKey, a);
      trial.run("inner[0] = 2", () => (inner[0] = 2));
      expectSameKey(trial, cacheKey, [a, copyData(a)]);
    },
    {
      breaks: "The cache answers with a result for what the value used to hold.",
      cause: "A key is remembered for an object, which can change afterwards.",
    },
  );
});

it("Different values have different keys", () => {
  const options = { cause: explainClash };
  checkOneToOne<Json>(cacheKey, [...atomsInPlaces(), ...shapes()], options);
  checkKeyIsNoHash<Json>(cacheKey, (text) => text);
  checkKeyIsNoHash<Json>(cacheKey, (a) => ({ a }));
  checkOneToOne<Json>(cacheKey, withTheirKeys(cacheKey), {
    cause:
      "One value can imitate the text that you write for another. Quote strings, and mark arrays and objects differently.",
  });
  for (const family of textFamilies(cacheKey)) {
    checkOneToOne<Json>(cacheKey, family, {
      cause:
        "A name or a string is altered, or can hold the punctuation that you put around it. Write both with `JSON.stringify`.",
    });
  }
});

it("cacheKey leaves its argument as it was", () => {
  forAll(
    jsonValues,
    (value, trial) => {
      const input = trial.define("input", value);
      // As text, so that reordering the caller's properties shows too.
      const before = JSON.stringify(input);
      trial.call(cacheKey, input);
      trial
        .step("JSON.stringify(input)", () => JSON.stringify(input))
        .toBe(before, { message: "The call changed its argument." });
    },
    {
      examples: [[2, 1], [1, 2], ...plainOrders],
      runs: 60,
      breaks: "The caller's data changes behind its back.",
      cause: "`sort`, `delete` and assignment change the caller's value. Build something new.",
    },
  );
});
