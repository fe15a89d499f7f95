import { fc } from "samekey/laws";

export type Move = [id: number, newId: number, value: unknown];
export type Merge = [code: string, merge: (earlier: unknown, later: unknown) => unknown];

export const BRACKET: Merge = ["(a, b) => `(${a} ${b})`", (a, b) => `(${a} ${b})`];
export const MERGES: Merge[] = [BRACKET, ["(a, b) => a", (a) => a], ["(a, b) => b", (_, b) => b]];

const lettered = (pairs: number[][]): Move[] =>
  pairs.map(([id, newId], index) => [id, newId, String.fromCharCode(97 + index)]);
export const idPairs = fc.uniqueArray(fc.tuple(fc.nat(9), fc.nat(5)), {
  selector: ([id]) => id,
  maxLength: 7,
});
export const collidingMoves = idPairs.map(lettered);
export const movesApart = collidingMoves.map((moves) =>
  moves.filter(([, newId], index) => moves.findIndex((move) => move[1] === newId) === index),
);
export const shifts = [
  [],
  [[0, 0]],
  [[0, 2]],
  [
    [0, 2],
    [2, 4],
  ],
  [
    [0, 2],
    [2, 0],
  ],
  [
    [0, 1],
    [1, 0],
  ],
  Array.from({ length: 20 }, (_, index) => [2 * index, 2 * index + 2]),
].map(lettered);
export const collisions = [
  [
    [0, 4],
    [2, 4],
  ],
  [
    [0, 2],
    [2, 2],
  ],
  [
    [0, 0],
    [2, 0],
  ],
  [
    [4, 0],
    [0, 0],
    [2, 0],
  ],
].map(lettered);
