import type { Trial } from "samekey/laws";
import { hashTile } from "../../exercises/repair-weak-hash/solution.ts";

export type Position = [x: number, y: number];

export const STEPS = [1, 10, 256, 65_536];

/** Groups a grid's tiles by `groupOf` their hash code. A tile that throws is put on the record. */
export function groupGrid(
  trial: Trial,
  step: number,
  groupOf: (hash: number) => number,
): Position[][] {
  const grid = Array.from({ length: 4096 }, (_, n): Position => [
    ((n >> 6) - 32) * step,
    ((n & 63) - 32) * step,
  ]);
  const groups = Map.groupBy(grid, (position) => {
    try {
      return groupOf(hashTile(...position));
    } catch {
      return groupOf(trial.call(hashTile, ...position).value);
    }
  });
  return [...groups.values()];
}

export const largest = (groups: Position[][]): Position[] =>
  groups.reduce((a, b) => (b.length > a.length ? b : a));
