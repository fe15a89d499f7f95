import { forAll, type Trial } from "samekey/laws";
import { it } from "vitest";
import { firstPresent } from "../../exercises/first-present/solution.ts";
import { CountingMap } from "../support/counting-map.ts";
import { type Settings, settings, examples } from "./inputs.ts";

const options = { examples, runs: 80 };

function setUp({ key, held, byDefault }: Settings, trial: Trial) {
  const maps = held.map((values) =>
    trial.inline(
      CountingMap,
      values.map((value): [string, unknown] => [key, value]),
    ),
  );
  const layers = trial.define("layers", maps);
  const counter = trial.define("counter", { calls: 0 });
  const fallback = trial.define(
    "fallback",
    () => (counter.calls++, byDefault),
    () => `() => { counter.calls++; return ${trial.code(byDefault)}; }`,
  );
  const winner = held.findIndex((values) => values.length > 0);
  return { layers, counter, winner, call: () => trial.call(firstPresent, layers, key, fallback) };
}

it("The first layer with an entry answers, or else the fallback", () => {
  forAll(
    settings,
    (input, trial) => {
      const { winner, call } = setUp(input, trial);
      const expected = winner < 0 ? input.byDefault : input.held[winner][0];
      call().toBe(expected, {
        cause:
          winner >= 0 && !expected
            ? "`||`, `??` and `!== undefined` look at the value. Ask `containsKey` whether the entry exists."
            : undefined,
      });
    },
    { ...options, breaks: "A setting that someone chose is overridden by one of lower priority." },
  );
});

it("Layers after the first with an entry are not searched", () => {
  forAll(
    settings,
    (input, trial) => {
      const { layers, winner, call } = setUp(input, trial);
      call();
      if (winner < 0) return;
      const later = layers.slice(winner + 1);
      trial
        .step(`layers.slice(${winner + 1}).map((layer) => layer.searches)`, () =>
          later.map((layer) => layer.searches),
        )
        .toEqual(later.map(() => 0));
    },
    {
      ...options,
      breaks: "Every read pays for every layer.",
      cause: "Stop at the first layer that has the key. `map` and `filter` visit them all.",
    },
  );
});

it("The fallback runs once if no layer has the key, and otherwise never", () => {
  forAll(
    settings,
    (input, trial) => {
      const { counter, winner, call } = setUp(input, trial);
      call();
      trial.read(counter, "calls").toBe(winner < 0 ? 1 : 0);
    },
    {
      ...options,
      breaks: "A costly default is computed and thrown away, and its side effects stay.",
      cause: "Call `fallback` in one place, after every layer has been found to lack the key.",
    },
  );
});

it("The array of layers is unchanged", () => {
  forAll(
    settings,
    (input, trial) => {
      const { layers, call } = setUp(input, trial);
      trial.preserving([layers], call);
    },
    {
      ...options,
      breaks: "The next read finds layers missing or out of order.",
      cause: "`shift`, `pop` and `reverse` change the caller's array.",
    },
  );
});
