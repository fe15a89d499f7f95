// Fails: Each key gets its own result
// Cause: A key is taken for an unequal one
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  const buckets = new Map<number, { key: K; value: V }[]>();

  return (key) => {
    const hash = key.hashCode();
    const bucket = buckets.get(hash) ?? [];
    const entry = bucket.find((candidate) => JSON.stringify(key) === JSON.stringify(candidate.key));
    if (entry) return entry.value;

    const value = compute(key);
    bucket.push({ key, value });
    buckets.set(hash, bucket);
    return value;
  };
}
