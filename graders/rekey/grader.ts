import { fc, forAll, mapValues } from "samekey/laws";
import { it } from "vitest";
import {
  type Move,
  BRACKET,
  MERGES,
  idPairs,
  collidingMoves,
  movesApart,
  shifts,
  collisions,
} from "./moves.ts";
import { arrange, checkEntries } from "./model.ts";

it("change is called once on each key", () => {
  forAll(
    collidingMoves,
    (moves, trial) => {
      const { run, seen, keys } = arrange(trial, moves);
      run();
      trial.step("seen", () => [...seen]).toHaveMembers(keys);
    },
    {
      runs: 40,
      examples: [...shifts, ...collisions],
      breaks: "A room is renumbered twice, or not at all.",
    },
  );
});

it("Each value is found under its changed key", () => {
  forAll(movesApart, checkEntries, {
    runs: 60,
    examples: shifts,
    breaks: "A booking is lost, or turns up in another room.",
  });
});

it("Keys that become equal are merged in order", () => {
  forAll(collidingMoves, checkEntries, {
    runs: 80,
    examples: collisions,
    breaks: "When rooms are joined, a booking is overwritten or the wrong one comes first.",
    cause:
      "Call `merge(earlier, later)`, taking the entries in the order that the map had before the call.",
  });
});

it("Any value can be stored or merged", () => {
  const valued = fc
    .tuple(idPairs, fc.array(mapValues(), { minLength: 7, maxLength: 7 }))
    .map(([moves, values]) => moves.map(([id, newId], index): Move => [id, newId, values[index]]));
  const examples = [undefined, null, 0].flatMap((value) =>
    MERGES.flatMap((_, merge): [Move[], number][] => [
      [[[0, 2, value]], merge],
      [
        [
          [0, 4, value],
          [2, 4, 1],
        ],
        merge,
      ],
      [
        [
          [0, 4, 1],
          [2, 4, value],
        ],
        merge,
      ],
    ]),
  );
  forAll(
    fc.tuple(valued, fc.nat(2)),
    ([moves, merge], trial) => checkEntries(moves, trial, MERGES[merge]),
    {
      runs: 60,
      examples,
      breaks: "An entry vanishes, or is overwritten without a merge, because of its value.",
      cause:
        "Ask `containsKey`. Neither `get` nor the map's own `merge` tells an absent key from a value of undefined.",
    },
  );
});

it("Nothing is lost when change throws", () => {
  const examples = [false, true].flatMap((isErrorUndefined) =>
    [...shifts.slice(2, 5), ...collisions].flatMap((moves) =>
      moves.map((_, index): [Move[], number, boolean] => [moves, index, isErrorUndefined]),
    ),
  );
  forAll(
    fc.tuple(
      collidingMoves.filter((moves) => moves.length > 0),
      fc.nat(6),
      fc.boolean(),
    ),
    ([moves, index, isErrorUndefined], trial) => {
      const failAt = (index % moves.length) + 1;
      const { run, expectEntries, seen, error } = arrange(
        trial,
        moves,
        BRACKET,
        failAt,
        isErrorUndefined,
      );
      const { threw, thrown } = trial.attempt(run);
      if (!threw || thrown !== error) {
        trial.fail({
          message: "rekey did not throw the value that change threw.",
          cause:
            "Any value can be thrown, even undefined. A `try` with `finally` and no `catch` passes it on.",
        });
      }
      trial
        .read(seen, "length")
        .toBe(failAt, { message: "change was called again after it threw." });
      expectEntries();
    },
    { runs: 70, examples, breaks: "One refused change loses other bookings, or goes unreported." },
  );
});
