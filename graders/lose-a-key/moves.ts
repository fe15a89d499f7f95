import { HashSet } from "samekey/collections";
import { forAll, forEachCase, isInt32, type Trial } from "samekey/laws";
import { loseKey } from "../../exercises/lose-a-key/solution.ts";
import { Cell } from "./cell.ts";
import { type Start, starts, fromExtremeStarts } from "./starts.ts";

const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

export function chooseMove(trial: Trial, choose: typeof loseKey, start: Start): [number, number] {
  return trial.call(choose, ...start).toSatisfy(
    (move) => isPair(move) && isInt32(move[0]) && isInt32(move[1]),
    "an array of two int32 values",
    (move) => ({
      cause:
        isPair(move) && move.every(Number.isInteger)
          ? "A sum has left the int32 range. `| 0` wraps it, as the hash code does."
          : undefined,
    }),
  );
}

function tryMove(trial: Trial, choose: typeof loseKey, start: Start, isFound: boolean): Start {
  const [newRow, newColumn] = chooseMove(trial, choose, start);
  const cell = trial.create("cell", Cell, ...start);
  const set = trial.define("set", new HashSet([cell]), "new HashSet([cell])");
  trial.invoke(cell, "hashCode");
  trial.assign(cell, "row", newRow);
  trial.assign(cell, "column", newColumn);
  trial.invoke(cell, "hashCode");
  trial.replayWith("console.log(set.contains(cell));");
  trial.invoke(set, "contains", trial.inline(Cell, ...start)).toBe(false, {
    message: "The old position still finds the cell.",
    cause: "The cell has not moved.",
  });
  trial.invoke(set, "contains", trial.inline(Cell, newRow, newColumn, start[2])).toBe(isFound, {
    message: `The new position ${isFound ? "does not find" : "finds"} the cell.`,
    cause: isFound
      ? "The hash code changed. The set compares whole hash codes, so even the same bucket is not enough."
      : "The cell moved, but with this width its hash code is the same as before.",
  });
  return [newRow, newColumn, start[2]];
}

/** An answer with a fixed destination fails only when it starts there, so that is tried as well. */
export function checkMoves(choose: typeof loseKey, isFound: boolean, breaks: string): void {
  const destinations: Start[] = [];
  forAll(starts, (start, trial) => void destinations.push(tryMove(trial, choose, start, isFound)), {
    ...fromExtremeStarts,
    breaks,
  });
  forEachCase(destinations, (start, trial) => void tryMove(trial, choose, start, isFound), {
    breaks,
  });
}
