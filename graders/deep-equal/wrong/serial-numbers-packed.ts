// Fails: Sharing and cycles count only by what they lead to
// Cause: Each of these pairs of arrays is judged
function kindOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return "primitive";
  return Array.isArray(value) ? "array" : value instanceof Map ? "map" : "object";
}

function contents(value: unknown): Map<unknown, unknown> {
  return value instanceof Map ? value : new Map(Object.entries(value as object));
}

export function deepEqual(a: unknown, b: unknown): boolean {
  const leftIds = new Map<unknown, number>();
  const rightIds = new Map<unknown, number>();
  const idIn = (ids: Map<unknown, number>, value: unknown): number => {
    if (!ids.has(value)) ids.set(value, ids.size);
    return ids.get(value)!;
  };
  const met = new Set<string>();
  const isNewPair = (x: unknown, y: unknown): boolean => {
    const pair = String(idIn(leftIds, x) * 32 + idIn(rightIds, y));
    if (met.has(pair)) return false;
    met.add(pair);
    return true;
  };

  const queue: [unknown, unknown][] = [[a, b]];
  for (const [x, y] of queue) {
    if (x === y || Object.is(x, y)) continue;
    if (kindOf(x) === "primitive" || kindOf(x) !== kindOf(y)) return false;
    if (!isNewPair(x, y)) continue;
    const left = contents(x);
    const right = contents(y);
    if (left.size !== right.size) return false;
    for (const [key, value] of left) {
      if (!right.has(key)) return false;
      queue.push([value, right.get(key)]);
    }
  }
  return true;
}
