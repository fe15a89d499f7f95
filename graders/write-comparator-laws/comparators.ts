import type { Compare } from "./faults.ts";

/** Builds a comparator that uses nothing around it but `p`, so that its source can be shown. */
export type Family = (p: number) => Compare;

export const LAWFUL: Family[] = [
  () => (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  () => (a, b) => (a < b ? 0.25 : a > b ? -7 : -0),
  () => (a, b) => (a < b ? -Infinity : a > b ? Infinity : 0),
  () => (a, b) => (a < b ? -1e-200 : a > b ? 1e-200 : 0),
  () => (a, b) => (a < b ? Number.MIN_VALUE : a > b ? -Number.MIN_VALUE : 0),
  () => () => 0,
  (p) => (a, b) => Number(a > p) - Number(b > p),
  () => (a, b) => ((a | 0) % 3) - ((b | 0) % 3),
];
export const BAD_RESULTS: Family[] = [
  () => (a, b) => a > b,
  () => (a, b) => a - b,
  (p) => (a, b) => (a === p && b === p ? false : a - b),
  (p) => (a, b) => (a === p && b === p + 1 ? "-1" : a - b),
  (p) => (a, b) => (a === p && b === p ? BigInt(0) : a - b),
  (p) => (a, b) => (a === p && b === p ? null : a - b),
  (p) => (a, b) => (a === p && b === p ? undefined : a - b),
  (p) => (a, b) => (a !== b && a + b === 2 * p + 1 ? NaN : a - b),
  (p) => (a, b) => (a === p + 1 && b === p ? true : a - b),
  (p) => (a, b) => (a === p + 1 && b === p ? Object(1) : a - b),
  (p) => (a, b) => (a === p && b === p ? NaN : a - b),
];
export const ONE_SIDED: Family[] = [
  () => (a, b) => (a < b ? -1 : 1),
  () => (a, b) => (a > b ? 1 : 0),
  (p) => (a, b) => (a === p && b === p ? -1 : a - b),
  (p) => (a, b) => (a === p && b === p + 1 ? 1 : a - b),
  (p) => (a, b) => (a === p + 1 && b === p ? -1 : a - b),
  (p) => (a, b) => (a === p + 1 && b === p ? 0 : a - b),
  (p) => (a, b) => (a === p && b === p + 2 ? 0 : a - b),
  (p) => (a, b) => (a === p && b === p ? Number.MIN_VALUE : a - b),
];
export const CYCLIC: Family[] = [
  (p) => (a, b) => (Math.min(a, b) === p && Math.max(a, b) === p + 2 ? b - a : a - b),
  (p) => (a, b) => (Math.min(a, b) === p && Math.max(a, b) === p + 2 ? a - b : b - a) * 1e-200,
  () => (a, b) => (a - b) | 0,
  () => (a, b) => [0, 1, -1][(((a - b) % 3) + 3) % 3] ?? 0,
];
export const LOOSE_TIES: Family[] = [
  () => (a, b) => (Math.abs(a - b) <= 1 ? 0 : a - b),
  (p) => (a, b) => (a === p || b === p ? 0 : a - b),
  (p) => (a, b) => (Math.min(a, b) === p && Math.max(a, b) === p + 2 ? 0 : a - b),
  (p) => (a, b) => (Math.min(a, b) === p && Math.max(a, b) === p + 2 ? -0 : b - a),
  (p) => (a, b) => (a === p + 2 || b === p + 2 ? -0 : (b - a) * 1e-200),
];

/** A cycle with a smaller fault inside it, so that the first failure found may not be minimal. */
const NESTED: Family[] = [
  (p) => (a, b) => (a === p + 2 && b === a ? 1 : Math.abs(a - b) === 2 ? b - a : a - b),
  (p) => (a, b) => (a === p + 2 && b === p + 1 ? NaN : Math.abs(a - b) === 2 ? b - a : a - b),
  (p) => (a, b) => (a === p + 1 && b >= p && b <= a ? -1 : a - b),
];

export const FAULTY = [...BAD_RESULTS, ...ONE_SIDED, ...CYCLIC, ...LOOSE_TIES, ...NESTED];
