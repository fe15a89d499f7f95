import { countKeyCalls, fc, forAll, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { distinctValues } from "../../exercises/distinct-values/solution.ts";
import { CALLS_ALLOWED, spreadKeys, WORKLOAD } from "../support/cost.ts";
import { type Advice } from "../support/key-scripts.ts";
import { type Input, MAP_KEYS, buildMapAndGroups } from "./model.ts";

const APART = [5, 4, 3, 2, 1];

function checkGroups(input: Input, trial: Trial): void {
  const { map, expected } = buildMapAndGroups(input, trial);
  trial.call(distinctValues, map).toEqual(expected);
}

function check(
  ids: Input["ids"],
  hashes: number[],
  examples: Input["ids"][],
  advice: Advice,
  test = checkGroups,
): void {
  const inputs = fc.record({
    ids: fc.array(fc.constantFrom(...ids), { maxLength: MAP_KEYS.length }),
    hashes: fc.constant(hashes),
  });
  forAll(inputs, test, {
    ...advice,
    runs: 40,
    examples: examples.map((example) => ({ ids: example, hashes })),
  });
}

it("Equal values form one group, under the first object", () => {
  check(["a", "again"], APART, [[], ["a"], ["a", "again"], Array(8).fill("a")], {
    breaks: "A value is listed twice, or loses some of its keys.",
    cause:
      "`Set` and `Map` compare objects by identity. Find the group by `equals`, and add to it without replacing it.",
  });
});

it("Groups are in order of first appearance", () => {
  check(
    [..."abcde", "again"],
    APART,
    [
      ["a", "b"],
      ["b", "a", "c", "b"],
    ],
    {
      breaks: "The order of the result depends on hash codes or on later entries.",
      cause: "A hash map gives its entries in bucket order. Keep the order in an array.",
    },
  );
});

it("null is a value like any other", () => {
  check(["a", "b", null], [0, 1], [[null], ["a", null, null, "a"], [null, "a"]], {
    breaks: "Keys with a null value go missing, or crash the report.",
  });
});

it("Values that share a hash code stay apart", () => {
  check([..."abcde"], [-1], [["a", "b", "a", "b"]], {
    breaks: "Different values are reported as one.",
    cause: "A hash code narrows the search. Only `equals` ends it.",
  });
});

it("A call changes neither the map nor the next call", () => {
  check(
    ["a", "b", null],
    APART,
    [["a", "a", "b", null]],
    { breaks: "Asking for a report alters the data." },
    (input, trial) => {
      const { map, expected } = buildMapAndGroups(input, trial);
      trial.preserving([map], () => trial.call(distinctValues, map).as("first"));
      trial.call(distinctValues, map).toEqual(expected);
      trial.invoke(map, "clear");
      trial.call(distinctValues, map).toEqual([]);
    },
  );
});

it("Values are not compared with every group", () => {
  once(
    (trial) => {
      const key = spreadKeys(trial);
      const map = trial.define(
        "map",
        new Map(Array.from({ length: WORKLOAD }, (_, i) => [i, key(i % 800)])),
        `new Map(Array.from({ length: ${WORKLOAD} }, (_, i) => [i, key(i % 800)]))`,
      );
      const counts = countKeyCalls(() =>
        trial.step("distinctValues(map).length", () => distinctValues(map).length).toBe(800),
      );
      const [calls, budget] = [counts.equals + counts.hashCode, WORKLOAD * CALLS_ALLOWED];
      if (calls > budget)
        trial.fail({
          message: `That made ${calls} calls to equals and hashCode; the limit is ${budget}.`,
          cause: "Searching the array of groups is a scan. Find the group in a `HashMap`.",
        });
    },
    { breaks: "The time grows with the square of the number of values." },
  );
});
