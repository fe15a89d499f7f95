import { forAll } from "samekey/laws";
import { it } from "vitest";
import { disguiseKey, loseKey } from "../../exercises/lose-a-key/solution.ts";
import { starts, fromExtremeStarts } from "./starts.ts";
import { chooseMove, checkMoves } from "./moves.ts";

it("Both functions return two int32 values", () => {
  forAll(
    starts,
    (start, trial) => {
      chooseMove(trial, loseKey, start);
      chooseMove(trial, disguiseKey, start);
    },
    {
      ...fromExtremeStarts,
      breaks: "A cell's row and column are int32 values, so this move cannot be made.",
    },
  );
});

it("After loseKey, neither position finds the cell", () => {
  checkMoves(
    loseKey,
    false,
    "A search still finds the cell, so this move does not show the fault.",
  );
});

it("After disguiseKey, only the new position finds the cell", () => {
  checkMoves(disguiseKey, true, "This move does not show that a changed key can seem to work.");
});
