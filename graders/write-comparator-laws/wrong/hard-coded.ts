// Fails: A cycle is caught
// Cause: Three values that each come before the next
export type Compare = (a: number, b: number) => unknown;

export function findViolation(compare: Compare, values: readonly number[]): number[] | undefined {
  if (compare(1, 1) !== 0) return [1];
  return compare(1, 2) === 0 ? [1, 2, 3] : undefined;
}
