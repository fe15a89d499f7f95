import { fc, forAll, type Trial } from "samekey/laws";
import { it } from "vitest";
import { findStrandedKeys } from "../../exercises/find-stranded-keys/solution.ts";
import { MutableKey } from "../support/mutable-key.ts";
import { type Life, type Cache, lives, tangles, buildMap } from "./histories.ts";
import { explainMiss } from "./causes.ts";

function expectStranded(trial: Trial, map: Cache): void {
  const absent = Symbol();
  const stranded = [...map].filter(([key, value]) => map.getOrDefault(key, absent) !== value);
  const keys = stranded.map(([key]) => key);
  trial.call(findStrandedKeys, map).toHaveMembers(keys, (actual) => {
    const missed = stranded.find(([key]) => !actual.includes(key));
    if (missed) return { cause: explainMiss(map, ...missed) };
    return actual.length < keys.length
      ? { cause: "List a key once for each of its stranded entries." }
      : undefined;
  });
}

it("A key that finds nothing is reported", () => {
  // Each key has a range of ids to itself, so that it never meets another.
  const apart = fc
    .array(fc.nat(3), { maxLength: 20, size: "max" })
    .map((steps) => steps.map((step, index): Life => [4 * index, 4 * index + step, false]));
  forAll(apart, (history, trial) => expectStranded(trial, buildMap(trial, history)), {
    runs: 50,
    examples: tangles.slice(0, 3),
    breaks: "The check misses a leak, or blames a key that still works.",
  });
});

it("A key that finds another entry is reported", () => {
  forAll(lives, (history, trial) => expectStranded(trial, buildMap(trial, history)), {
    runs: 100,
    examples: tangles,
    breaks: "A key that fetches another entry's value goes unnoticed, or the wrong key is blamed.",
  });
  forAll(
    fc.nat(3),
    (id, trial) => {
      const map = buildMap(trial, [[2 * id, 2 * id + 2, true]]);
      const [key] = map.keys();
      trial.assign(key, "id", 2 * id + 4);
      expectStranded(trial, map);
    },
    { runs: 4, breaks: "The check reports fewer stranded entries than there are." },
  );
});

it("Any value can be stored", () => {
  const awkward = (trial: Trial): unknown[] => [
    undefined,
    null,
    0,
    "",
    false,
    [],
    [],
    trial.inline(MutableKey, 9),
    trial.inline(MutableKey, 9),
  ];
  const examples = tangles
    .slice(1, 6)
    .flatMap((history) =>
      Array.from({ length: 9 }, (_, first): [Life[], number] => [history, first]),
    );
  forAll(
    fc.tuple(lives, fc.nat(8)),
    ([history, first], trial) => {
      const values = awkward(trial).slice(first);
      const map = buildMap(trial, history, (n) => (n < values.length ? values[n] : n + 100));
      expectStranded(trial, map);
    },
    { runs: 80, examples, breaks: "Whether a key is reported depends on what its value is." },
  );
});

it("The map and its keys are left as they were", () => {
  forAll(
    lives,
    (history, trial) => {
      const map = buildMap(trial, history);
      const survey = () =>
        trial.step("[...map].map(([key, value]) => [key, key.id, value, map.get(key)])", () =>
          [...map].map(([key, value]) => [key, key.id, value, map.get(key)]),
        );
      const before = survey().value;
      trial.call(findStrandedKeys, map);
      survey().toEqual(before, { message: "The call changed the map or one of its keys." });
    },
    {
      runs: 40,
      examples: tangles,
      breaks: "The check destroys the evidence, and may drop entries.",
    },
  );
});
