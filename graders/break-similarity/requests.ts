import { fc, ownNumbers } from "samekey/laws";

export type Request = [tolerance: number, few: number, many: number];

export const requests = fc
  .tuple(fc.integer({ min: 1, max: 1_000 }), fc.integer({ min: 1, max: 10 }), fc.nat(10))
  .map(([tolerance, few, extra]): Request => [tolerance, few, few + Math.min(few, extra)]);

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const counts = range(1, 10).flatMap((few) => range(few, 2 * few).map((many) => [few, many]));

/** Where a fixed number of the answer's stops being a few tolerances wide. */
const ownTolerances = ownNumbers()
  .flatMap((k) => [1, 2, 3, 4].map((parts) => Math.ceil(k / parts)))
  .filter((tolerance) => tolerance >= 1 && tolerance <= 1_000);

export const examples: Request[] = [
  [5, 1, 2],
  [5, 1, 1],
  [5, 2, 4],
];

/** Every pair of counts with the notable tolerances, and every tolerance with some counts. */
export const sweep: Request[] = [
  ...[...new Set([1, 2, 3, 999, 1_000, ...ownTolerances])].flatMap((tolerance) =>
    counts.map(([few, many]): Request => [tolerance, few, many]),
  ),
  ...range(1, 1_000).map((tolerance): Request => [tolerance, 2, 4]),
  // Its digits run together like those of (1, 10, 12).
  [110, 1, 2],
];
