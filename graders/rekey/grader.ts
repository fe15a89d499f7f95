import { forAll, forEachCase, probe, toCode, Trial } from "samekey/laws";
import { it } from "vitest";
import { explainAwkwardValue, explainFailure } from "./causes.ts";
import { arrange, checkEntries } from "./model.ts";
import {
  awkwardValues,
  collidingMoves,
  collisions,
  failures,
  movesApart,
  randomFailures,
  shifts,
  smallerScenarios as shrink,
} from "./moves.ts";

it("change is called once on each key", () => {
  forAll(
    collidingMoves,
    (scenario, trial) => {
      const { run, seen, keys, map } = arrange(trial, scenario, true);
      run();
      trial.step("seen", () => [...seen]).toHaveMembers(keys);
      const left = [...new Set(map.keys())];
      // A second call is owed only on a sound map.
      if (left.length !== map.size || new Set(left.map(({ id }) => id)).size !== map.size) return;
      if (!left.every((key) => map.containsKey(key))) return;
      trial.run("seen.length = 0", () => (seen.length = 0));
      run();
      trial.step("seen", () => [...seen]).toHaveMembers(left);
    },
    {
      runs: 35,
      examples: [...shifts, ...collisions],
      shrink,
      breaks: "Some room is not renumbered exactly once.",
    },
  );
});

it("Each value is found under its changed key", () => {
  forAll(movesApart, checkEntries, {
    runs: 50,
    examples: shifts,
    shrink,
    breaks: "The map no longer holds each booking once, under its room.",
  });
});

it("Keys that become equal are merged in order", () => {
  forAll(collidingMoves, checkEntries, {
    runs: 70,
    examples: collisions,
    shrink,
    breaks: "After renumbering, a room does not have the bookings that it should.",
  });
});

it("Any value can be stored or merged", () => {
  forEachCase(awkwardValues, checkEntries, {
    shrink,
    breaks: "After renumbering, a room does not have the bookings that it should.",
    cause: explainAwkwardValue,
  });
});

it("Nothing is lost when change throws", () => {
  forAll(
    randomFailures,
    (scenario, trial) => {
      const { run, expectEntries, seen, map } = arrange(trial, scenario, true);
      const { at, error } = scenario.failure!;
      const { threw, thrown } = trial.attempt(run);
      if (!threw || !Object.is(thrown, error)) {
        trial.fail({
          message: `rekey ${threw ? `threw ${toCode(thrown)}` : "returned"}; it must throw the very value that change throws.`,
          breaks: "The caller does not learn why a change was refused.",
        });
      }
      if (seen.length !== at) {
        trial.read(seen, "length").toBe(at, {
          breaks: "Rooms go on changing after a refusal.",
          cause: seen.length > at ? "`change` is called again after it has thrown." : undefined,
        });
      }
      const worksOtherwise = () =>
        probe(() => (checkEntries({ moves: scenario.moves }, new Trial()), true));
      if (map.size === 0 && worksOtherwise()) {
        trial.read(map, "size").toSatisfy((size) => size > 0, "at least 1", {
          cause: "The map is left empty when `change` throws. Put the entries back in `finally`.",
        });
      }
      expectEntries();
    },
    {
      runs: failures.length + 25,
      examples: failures,
      shrink,
      breaks: "After a refused change, a room does not have the bookings that it should.",
      cause: explainFailure,
    },
  );
});
