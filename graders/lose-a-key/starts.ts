import { fc, INT32_MAX, INT32_MIN, int32s } from "samekey/laws";

export type Start = [row: number, column: number, width: number];

export const starts = fc.tuple(int32s(), int32s(), int32s());
const limits = [0, 1, -1, INT32_MAX, INT32_MIN];
const examples = limits.flatMap((row) =>
  limits.flatMap((column) => [8, ...limits].map((width): Start => [row, column, width])),
);
export const fromExtremeStarts = { examples, runs: examples.length + 60 };
