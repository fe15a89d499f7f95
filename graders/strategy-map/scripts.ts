import { fc, fewerItems, forAll, ownNumbers, ownStrings, type Trial } from "samekey/laws";
import type { Strategy } from "../../exercises/strategy-map/solution.ts";
import { explainSteps } from "./causes.ts";
import { follow, type Operation, type Step } from "./model.ts";

/** Puts every key and then removes each, asking the questions of all the keys in between. */
export function tour(
  keys: unknown[],
  questions: Operation[],
  values: unknown[] = [1, 2, 3, 4, 5],
): Step[] {
  const asked = questions.flatMap((question) =>
    (question === "size" || question === "keys" ? keys.slice(0, 1) : keys).map((key): Step => [
      question,
      key,
      1,
    ]),
  );
  const puts = keys.map((key, at): Step => ["put", key, values[at % values.length]]);
  const removals = keys.map((key): Step => ["remove", key, 1]);
  const steps = [...removals, ...puts, ...removals, ...puts.toReversed(), ...puts, ...removals];
  return steps.flatMap((step) => [step, ...asked]);
}

export const oddValues = (): unknown[] => [
  ...new Set([
    undefined,
    null,
    "",
    false,
    NaN,
    1,
    "1",
    "undefined",
    "__proto__",
    ...ownStrings(),
    ...ownNumbers(),
  ]),
  ...[0, -0, [], [], [1, [2]], String, Symbol("odd"), Object.create(null), { then: String }],
];

/** Stores everything as a key and as a value, replaces each value by its neighbour, and empties the map. */
export function roundTrip(items: unknown[]): Step[] {
  const each = (operation: Operation, shift = 0): Step[] =>
    items.map((key, at) => [operation, key, items[(at + shift) % items.length]]);
  const listing: Step[] = [
    ["keys", 1, 1],
    ["size", 1, 1],
  ];
  return [
    ...[each("containsKey"), each("put"), each("containsKey"), each("put", 1), each("get")],
    ...[listing, each("remove"), each("containsKey"), listing],
  ].flat();
}

interface StepLaw {
  strategy: (trial: Trial) => Strategy<unknown>;
  keys: unknown[];
  questions: Operation[];
  breaks: string;
  examples?: Step[][];
}

export function checkSteps({
  strategy,
  keys,
  questions,
  breaks,
  examples = [tour(keys, questions)],
}: StepLaw): void {
  const step: fc.Arbitrary<Step> = fc.tuple(
    fc.constantFrom<Operation>("put", "put", "remove", ...questions),
    fc.constantFrom(...keys),
    fc.integer({ min: 1, max: 9 }),
  );
  forAll(
    fc.array(step, { maxLength: 40, size: "max" }),
    (steps, trial) => follow(trial, strategy(trial), steps),
    { examples, runs: examples.length + 5, shrink: fewerItems, breaks, cause: explainSteps },
  );
}

/** Uses one key before and after a change that is made through an equal one. */
export const aroundChanges = (key: unknown, equal: unknown): Step[] =>
  (["get", "containsKey", "put", "remove"] as const).flatMap((operation) =>
    (["put", "remove"] as const).flatMap((change) =>
      (
        [
          ["put", key, 1],
          ["put", equal, 1],
          ["get", equal, 1],
        ] satisfies Step[]
      ).flatMap((start): Step[] => [
        ["remove", key, 1],
        start,
        [operation, key, 2],
        [change, equal, 3],
        [operation, key, 4],
        ["get", equal, 1],
      ]),
    ),
  );
