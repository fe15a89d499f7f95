// Fails: compute runs once for each different key
// Cause: A key is remembered only as the very same
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  const buckets = new Map<number, { key: K; value: V }[]>();

  return (key) => {
    const hash = key.hashCode();
    const bucket = buckets.get(hash) ?? [];
    const entry = bucket.find((candidate) => key === candidate.key);
    if (entry) return entry.value;

    const value = compute(key);
    bucket.push({ key, value });
    buckets.set(hash, bucket);
    return value;
  };
}
