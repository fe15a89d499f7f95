import { INT32_MAX, INT32_MIN, ownNumbers } from "samekey/laws";
import { hashTile } from "../../exercises/repair-weak-hash/solution.ts";
import { inputsWithAwkwardHashes } from "../support/mixed-hashes.ts";
import type { Position } from "./grids.ts";

const LIMITS = [0, 1, -1, INT32_MAX, INT32_MIN];

/** Positions with extreme coordinates, with the answer's constants, and with extreme hash codes. */
function findPositions(): Position[] {
  const own = ownNumbers().map((k) => k | 0);
  return [
    ...LIMITS.flatMap((x) => LIMITS.map((y): Position => [x, y])),
    ...own.flatMap((k): Position[] => [
      [k, 0],
      [0, k],
      [k, k],
    ]),
    ...inputsWithAwkwardHashes((y) => hashTile(0, y)).map((y): Position => [0, y]),
    ...inputsWithAwkwardHashes((x) => hashTile(x, 0)).map((x): Position => [x, 0]),
  ];
}

let found: Position[] | undefined;

export const awkwardPositions = (): Position[] => (found ??= findPositions());
