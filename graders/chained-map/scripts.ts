import {
  checkMapModel,
  fc,
  type Key,
  type MapModelOptions,
  type MapOperation,
  type MapScript,
  ownNumbers,
  ownStrings,
  type Trial,
} from "samekey/laws";
import { ChainedMap } from "../../exercises/chained-map/solution.ts";
import { explainScript } from "./causes.ts";

export type Step = MapScript["steps"][number];

export const put = (id: number, value: unknown = id + 1): Step => ({ operation: "put", id, value });
export const on = (operation: MapOperation, ...ids: number[]): Step[] =>
  ids.map((id) => ({ operation, id, value: 1 }));
export const script = (hashes: number[], ...steps: (Step | Step[])[]): MapScript => ({
  hashes,
  steps: steps.flat(),
});

export const create = (trial: Trial) => trial.create("map", ChainedMap<Key, unknown>);

/** Few and long runs, since an answer may allocate a large table for each map. */
export function checkRuns(examples: MapScript[], options: MapModelOptions): void {
  checkMapModel(create, {
    hashes: fc.nat(40),
    values: fc.integer({ min: 1, max: 99 }),
    steps: 60,
    examples,
    runs: examples.length + 3,
    cause: explainScript,
    ...options,
  });
}

export const oddValues = (): unknown[] => [
  ...[undefined, null, 0, "", false, NaN, true, -1, [], [1, [2]], String, Symbol("value")],
  ...[{ then: String }, Object.create(null), ...ownStrings(), ...ownNumbers()],
];

const using = (copy: number, operation: MapOperation): Step => ({
  operation,
  id: 0,
  value: copy + 1,
  copy,
});

/** Uses one object before and after a change that is made through an equal one. */
export const aroundChanges = script(
  [0],
  ...(["get", "containsKey", "put", "remove"] as const).flatMap((operation) =>
    (["put", "remove"] as const).flatMap((change) =>
      [using(0, "put"), using(2, "put"), using(2, "remove")].map((start) => [
        ...on("remove", 0),
        start,
        using(0, operation),
        using(1, change),
        using(0, operation),
        ...on("get", 0),
      ]),
    ),
  ),
);
