import { fc, INT32_MAX, INT32_MIN, int32s, ownNumbers } from "samekey/laws";

export type Start = [row: number, column: number, width: number];

export const starts = fc.tuple(int32s(), int32s(), int32s());
const limits = [0, 1, -1, INT32_MAX, INT32_MIN];
const constants = ownNumbers()
  .filter(Number.isInteger)
  .flatMap((k) => [k, -k, k + 1, k - 1].map((value) => value | 0));
const powersOfTwo = Array.from({ length: 30 }, (_, power) => 2 << power);

const examples: Start[] = [
  ...limits.flatMap((row) =>
    limits.flatMap((column) => [8, ...limits].map((width): Start => [row, column, width])),
  ),
  // These read the same when their digits run together.
  [1, 2, 34],
  [1, 23, 4],
  [12, 3, 4],
  ...[...powersOfTwo, ...constants].map((width): Start => [0, 0, width]),
  ...constants.flatMap((k): Start[] => [
    [k, 0, 8],
    [0, k, 8],
    [k, k, 0],
    [k, k, k],
  ]),
];
export const fromExtremeStarts = { examples, runs: examples.length + 40 };

/** The width at which a move keeps the hash code, if there is one. */
function cancellingWidth(rows: number, columns: number): number {
  let width = 0;
  const twos = 31 - Math.clz32(rows & -rows);
  for (let bit = 0; rows !== 0 && bit + twos < 32; bit++) {
    if ((Math.imul(rows, width) + columns) & (1 << (bit + twos))) width |= 1 << bit;
  }
  return width;
}

/** Starts at which a fixed destination, or a fixed step, would fail. */
export function startsAgainst(
  [row, column, width]: Start,
  newRow: number,
  newColumn: number,
): Start[] {
  return [
    [newRow, newColumn, width],
    [(newRow + 1) | 0, (newColumn - width) | 0, width],
    [row, column, cancellingWidth((newRow - row) | 0, (newColumn - column) | 0)],
  ];
}
