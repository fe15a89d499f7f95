import type { Trial } from "samekey/laws";
import { hashTile } from "../../exercises/repair-weak-hash/solution.ts";

export type Position = [x: number, y: number];

export const STEPS = [1, 10, 256, 65_536];

export function grid(step: number): Position[] {
  const positions: Position[] = [];
  for (let i = -32; i < 32; i++)
    for (let j = -32; j < 32; j++) positions.push([i * step, j * step]);
  return positions;
}

/** One of very many calls, shown only if it throws. */
export const hashUnlisted = (trial: Trial, x: number, y: number): number =>
  trial.unlisted(
    () => `hashTile(${x}, ${y})`,
    () => hashTile(x, y),
  );

/** Groups a grid's tiles by `groupOf` their hash code. */
export function groupGrid(
  trial: Trial,
  step: number,
  groupOf: (hash: number) => number,
): Position[][] {
  return [...Map.groupBy(grid(step), ([x, y]) => groupOf(hashUnlisted(trial, x, y))).values()];
}

export const largest = (groups: Position[][]): Position[] =>
  groups.reduce((a, b) => (b.length > a.length ? b : a));
