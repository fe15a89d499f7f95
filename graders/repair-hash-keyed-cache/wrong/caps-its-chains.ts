// Fails: compute runs once for each different key
// Cause: The cache forgets keys once many of them share
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

const MAX_CHAIN = 256;

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  const buckets = new Map<number, [K, V][]>();

  return (key) => {
    const hash = key.hashCode();
    const bucket = buckets.get(hash) ?? [];
    const known = bucket.find(([stored]) => key.equals(stored));
    if (known) return known[1];
    const result = compute(key);
    buckets.set(hash, [[key, result], ...bucket.slice(0, MAX_CHAIN - 1)]);
    return result;
  };
}
