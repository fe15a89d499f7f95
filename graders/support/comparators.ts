/** A comparator may return any number of the right sign, so these scale one that returns -1, 0 or 1. */
export const SCALES: readonly number[] = [1, 0.25, 2 ** 32, Number.MIN_VALUE, Infinity];

/** The sign of `order`, times `scale`. */
export function scaled(order: number, scale: number): number {
  return order === 0 ? 0 : Math.sign(order) * scale;
}
