// Fails: A call makes at most 4 equals calls on average
// Cause: A new key is compared with every stored key
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  const buckets = new Map<number, { key: K; value: V }[]>();

  return (key) => {
    const hash = 0;
    const bucket = buckets.get(hash) ?? [];
    const entry = bucket.find((candidate) => key.equals(candidate.key));
    if (entry) return entry.value;

    const value = compute(key);
    bucket.push({ key, value });
    buckets.set(hash, bucket);
    return value;
  };
}
