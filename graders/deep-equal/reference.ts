import { sameValueZero } from "samekey/laws";

export const isContainer = (value: unknown): value is object => Object(value) === value;

export function entriesOf(container: object): [unknown, unknown][] {
  return container instanceof Map ? [...container] : Object.entries(container);
}

/** Visits every pair of values that one path reaches in both, looking for a difference. */
export function areDeeplyEqual(a: unknown, b: unknown): boolean {
  const pairs = [[a, b]];
  const partners = new Map<object, Set<object>>();
  for (const [left, right] of pairs) {
    if (sameValueZero(left, right)) continue;
    if (!isContainer(left) || !isContainer(right)) return false;
    if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
    const met = partners.get(left) ?? new Set();
    if (met.has(right)) continue;
    partners.set(left, met.add(right));
    const theirs = new Map(entriesOf(right));
    for (const [key, value] of entriesOf(left)) {
      const other = theirs.get(key);
      if (!theirs.delete(key)) return false;
      pairs.push([value, other]);
    }
    if (theirs.size > 0) return false;
  }
  return true;
}
