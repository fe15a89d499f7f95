// Fails: Containers are equal exactly when kind and contents match
// Cause: Containers with different numbers of entries
export function deepEqual(a: unknown, b: unknown): boolean {
  const seen = new Map<object, Set<object>>();
  function eq(x: any, y: any): boolean {
    if (x === y || (x !== x && y !== y)) return true;
    if (typeof x !== "object" || typeof y !== "object" || x === null || y === null) return false;
    if (seen.get(x)?.has(y)) return true;
    if (!seen.has(x)) seen.set(x, new Set());
    seen.get(x)!.add(y);
    if (Array.isArray(x) || Array.isArray(y)) {
      return (
        Array.isArray(x) &&
        Array.isArray(y) &&
        x.length === y.length &&
        x.every((v, i) => eq(v, y[i]))
      );
    }
    if (x instanceof Map || y instanceof Map) {
      if (!(x instanceof Map && y instanceof Map) || x.size !== y.size) return false;
      for (const [k, v] of x) if (!y.has(k) || !eq(v, y.get(k))) return false;
      return true;
    }
    const keys = Object.keys(x);
    return keys.sort().join() === Object.keys(y).sort().join() && keys.every((k) => eq(x[k], y[k]));
  }
  return eq(a, b);
}
