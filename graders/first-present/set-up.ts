import type { Trial } from "samekey/laws";
import { firstPresent } from "../../exercises/first-present/solution.ts";
import { named } from "../support/awkward-values.ts";
import { CountingMap } from "../support/counting-map.ts";
import { type Settings, winnerOf } from "./inputs.ts";

type Entry = [string, unknown];

export function setUp({ key, held, byDefault, others = [] }: Settings, trial: Trial) {
  const maps = held.map((values) =>
    trial.inline(CountingMap, [
      ...values.map((value): Entry => [key, named(trial, "value", value)]),
      ...others.map((other): Entry => [other, 7]),
    ]),
  );
  const layers = trial.define("layers", maps);
  named(trial, "byDefault", byDefault);
  const counter = trial.define("counter", { calls: 0 });
  const fallback = trial.define(
    "fallback",
    () => (counter.calls++, byDefault),
    () => `() => { counter.calls++; return ${trial.code(byDefault)}; }`,
  );
  const call = () => trial.call(firstPresent, layers, key, fallback);
  return { layers, counter, winner: winnerOf(held), call };
}

/** A layer whose entries can change between calls. */
export class Layer extends Map<string, unknown> {
  containsKey(key: string): boolean {
    return this.has(key);
  }
}

/** Gives a key a value in the layer at an index, takes its entry out, or changes the array. */
export type Change = [layer: number, value?: number] | "reverse" | "pop";

export const changes: Change[][] = [
  [[1, 1], [0, 2], [0, 3], [0], [1, 4], [1], [0, 5]],
  [[0, 1], [1, 2], "reverse", "pop", "pop"],
];

/** Reads with the same array, layers and fallback, before and after each change. */
export function readAroundChanges(steps: Change[], trial: Trial): void {
  const both = [trial.create("upper", Layer), trial.create("lower", Layer)];
  const layers = trial.define("layers", [...both]);
  const model = [...both];
  const fallback = trial.define("fallback", () => 99, "() => 99");
  const read = (key: string): unknown =>
    trial
      .call(firstPresent, layers, key, fallback)
      .toBe(model.find((layer) => layer.has(key))?.get(key) ?? 99);
  read("a");
  for (const step of steps) {
    if (typeof step === "string") {
      trial.run(`layers.${step}()`, () => layers[step]());
      model[step]();
    } else if (step[1] === undefined) trial.invoke(both[step[0]], "delete", "a");
    else trial.invoke(both[step[0]], "set", "a", step[1]);
    read("a");
  }
  read("b");
}
