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
import { checkAtDepth } from "./depths.ts";
import {
  atomsInPlaces,
  type Json,
  jsonValues,
  ownValues,
  reversed,
  smallerValues,
  shapes,
  textFamilies,
  withTheirKeys,
} from "./json-families.ts";
import { plainOrders, tyingOrders } from "./property-orders.ts";
import { explainClash, explainOrder, explainShared } from "./causes.ts";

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
  const options = { breaks: MISSES, shrink: smallerValues, cause: explainOrder };
  forEachCase([...plainOrders, ...tyingOrders], expectOrderIgnored, options);
  forAll(jsonValues, expectOrderIgnored, { ...options, runs: 60 });
  checkAtDepth({ a: 1, b: 2 }, { b: 2, a: 1 }, true, MISSES);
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
      cause: explainShared,
    },
  );
  forEachCase<Json[] | Record<string, Json>>(
    [[1], { 0: 1 }],
    (value, trial) => {
      const inner = trial.define("inner", value) as Json[];
      const a = trial.define("a", { inner });
      const before = trial.call(cacheKey, a).value;
      trial.run("inner[0] = 2", () => (inner[0] = 2));
      const after = observeKey(trial, cacheKey, a);
      trial.call(cacheKey, copyData(a)).toBe(after, () => ({
        cause: after === before ? "An object keeps its old key after it has changed." : undefined,
      }));
    },
    { breaks: "The cache does not go by what the value holds now." },
  );
});

it("Different values have different keys", () => {
  const options = { cause: explainClash };
  checkOneToOne<Json>(cacheKey, [...atomsInPlaces(), ...shapes(), ...ownValues()], options);
  checkKeyIsNoHash<Json>(cacheKey, (text) => text);
  checkKeyIsNoHash<Json>(cacheKey, (a) => ({ a }));
  checkOneToOne<Json>(cacheKey, withTheirKeys(cacheKey), options);
  for (const family of textFamilies(cacheKey)) checkOneToOne<Json>(cacheKey, family, options);
  checkAtDepth(1, 2, false, "A cache would answer a request for b with what it stored for a.");
});

it("cacheKey leaves its argument as it was", () => {
  forAll(
    jsonValues,
    (value, trial) => {
      const query = trial.define("query", value);
      // As text, so that reordering the caller's properties shows too.
      const before = JSON.stringify(query);
      trial.call(cacheKey, query);
      trial
        .step("JSON.stringify(query)", () => JSON.stringify(query))
        .toBe(before, { message: "The call changed its argument." });
    },
    {
      examples: [[2, 1], [1, 2], ...plainOrders],
      runs: 60,
      breaks: "The caller's data changes behind its back.",
      shrink: smallerValues,
    },
  );
});
