import { fc } from "samekey/laws";

export type Request = [tolerance: number, few: number, many: number];

export const requests = fc
  .tuple(fc.integer({ min: 1, max: 1_000 }), fc.integer({ min: 1, max: 10 }), fc.nat(10))
  .map(([tolerance, few, extra]): Request => [tolerance, few, few + Math.min(few, extra)]);
const counts = [
  [1, 2],
  [1, 1],
  [2, 3],
  [2, 4],
  [10, 10],
  [10, 11],
  [10, 19],
  [10, 20],
];
export const examples = [5, 1, 2, 1_000].flatMap((tolerance) =>
  counts.map(([few, many]): Request => [tolerance, few, many]),
);
