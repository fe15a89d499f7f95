// Fails: Sharing and cycles count only by what they lead to
// Cause: A difference a few levels in is found
const entries = (value: object): Map<unknown, unknown> =>
  value instanceof Map ? value : new Map(Object.entries(value));

export function deepEqual(a: unknown, b: unknown): boolean {
  const begun: unknown[][] = [];
  function compare(left: unknown, right: unknown, depth: number): boolean {
    if (typeof left !== "object" || typeof right !== "object" || !left || !right)
      return [left].includes(right);
    if (depth > 50 || begun.some(([x, y]) => x === left && y === right)) return true;
    begun.push([left, right]);
    const [ours, theirs] = [entries(left), entries(right)];
    return (
      Object.getPrototypeOf(left) === Object.getPrototypeOf(right) &&
      ours.size === theirs.size &&
      [...ours].every(([key, item]) => theirs.has(key) && compare(item, theirs.get(key), depth + 1))
    );
  }
  return compare(a, b, 0);
}
