import { fewerItems, forAll, forEachCase } from "samekey/laws";
import { it } from "vitest";
import { expectSame } from "../support/awkward-values.ts";
import { needlessFallback, overlookedValue, searchesOn } from "./causes.ts";
import { options, settings } from "./inputs.ts";
import { changes, readAroundChanges, setUp } from "./set-up.ts";

it("The first layer with an entry answers, or else the fallback", () => {
  const breaks = "The program runs with a setting other than the one in force.";
  forAll(
    settings,
    (input, trial) => {
      const { winner, call } = setUp(input, trial);
      expectSame(call(), winner < 0 ? input.byDefault : input.held[winner][0]);
    },
    { ...options, breaks, cause: overlookedValue },
  );
  forEachCase(changes, readAroundChanges, { shrink: fewerItems, breaks });
});

it("Layers after the first with an entry are not searched", () => {
  forAll(
    settings,
    (input, trial) => {
      const { layers, winner, call } = setUp(input, trial);
      const later = winner < 0 ? [] : layers.slice(winner + 1);
      const counts = (): number[] => later.map((layer) => layer.searches);
      const code = `layers.slice(${winner + 1})`;
      trial.define("later", later, winner < 0 ? "[]" : code);
      for (let time = 0; time < 2; time++) {
        call();
        trial.step("later.map((layer) => layer.searches)", counts).toEqual(later.map(() => 0));
      }
    },
    { ...options, breaks: "A read pays for layers that cannot matter.", cause: searchesOn },
  );
});

it("The fallback runs once if no layer has the key, and otherwise never", () => {
  forAll(
    settings,
    (input, trial) => {
      const { counter, winner, call } = setUp(input, trial);
      for (const times of [1, 2]) {
        call();
        trial.read(counter, "calls").toBe(winner < 0 ? times : 0);
      }
    },
    {
      ...options,
      breaks: "The work and side effects of a default happen the wrong number of times.",
      cause: needlessFallback,
    },
  );
});

it("The array of layers is unchanged", () => {
  forAll(
    settings,
    (input, trial) => {
      const { layers, call } = setUp(input, trial);
      const before = [...layers];
      call();
      trial
        .step("layers", () => layers)
        .toEqual(before, (after) => ({
          cause:
            after.length < before.length
              ? "The call takes layers out of the caller's array. Read them where they are."
              : undefined,
        }));
    },
    { ...options, breaks: "The next read does not find the layers that the caller set up." },
  );
});
