import { HashSet } from "samekey/collections";
import { forAll, forEachCase, isInt32, type Trial } from "samekey/laws";
import { loseKey } from "../../exercises/lose-a-key/solution.ts";
import { Cell } from "./cell.ts";
import { type Start, starts, startsAgainst, fromExtremeStarts } from "./starts.ts";

const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

const SMALL_TABLE = 16;

function explainHashes(oldHash: number, newHash: number): string {
  if (oldHash === newHash)
    return "The cell moved, but with this width its hash code is the same as before.";
  return (oldHash - newHash) % SMALL_TABLE === 0
    ? "The move keeps the bucket but changes the hash code. The set compares whole hash codes."
    : "The move changes the hash code, so the search does not reach the entry.";
}

export function chooseMove(trial: Trial, choose: typeof loseKey, start: Start): [number, number] {
  return trial.call(choose, ...start).toSatisfy(
    (move) => isPair(move) && isInt32(move[0]) && isInt32(move[1]),
    "an array of two int32 values",
    (move) => ({
      cause:
        isPair(move) && move.every(Number.isInteger)
          ? "A number is outside the int32 range. `| 0` wraps it, as the hash code does."
          : undefined,
    }),
  );
}

function tryMove(trial: Trial, choose: typeof loseKey, start: Start, isFound: boolean): Start[] {
  const [newRow, newColumn] = chooseMove(trial, choose, start);
  const cell = trial.create("cell", Cell, ...start);
  const set = trial.define("set", new HashSet([cell]), "new HashSet([cell])");
  const oldHash = trial.invoke(cell, "hashCode").value;
  trial.assign(cell, "row", newRow);
  trial.assign(cell, "column", newColumn);
  const newHash = trial.invoke(cell, "hashCode").value;
  trial.replayWith("console.log(set.contains(cell));");
  trial.invoke(set, "contains", trial.inline(Cell, ...start)).toBe(false, {
    message: "The old position still finds the cell.",
    cause: "The move leaves the cell where it was.",
  });
  trial.invoke(set, "contains", trial.inline(Cell, newRow, newColumn, start[2])).toBe(isFound, {
    message: `The new position ${isFound ? "does not find" : "finds"} the cell.`,
    cause: explainHashes(oldHash, newHash),
  });
  return startsAgainst(start, newRow, newColumn);
}

/** Each move that the answer makes suggests further starts, which are tried as well. */
export function checkMoves(choose: typeof loseKey, isFound: boolean, breaks: string): void {
  const further = new Map<string, Start>();
  forAll(
    starts,
    (start, trial) => {
      for (const next of tryMove(trial, choose, start, isFound)) further.set(String(next), next);
    },
    { ...fromExtremeStarts, breaks },
  );
  forEachCase(further.values(), (start, trial) => void tryMove(trial, choose, start, isFound), {
    breaks,
  });
}
