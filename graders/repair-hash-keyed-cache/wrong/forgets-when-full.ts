// Fails: compute runs once for each different key
// Cause: The cache forgets keys once it holds many
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  const buckets = new Map<number, { key: K; value: V }[]>();

  return (key) => {
    if (buckets.size >= 1024) buckets.clear();
    const hash = key.hashCode();
    const bucket = buckets.get(hash) ?? [];
    // The hash finds the candidates, and equals decides.
    const entry = bucket.find((candidate) => key.equals(candidate.key));
    if (entry) return entry.value;

    const value = compute(key);
    bucket.push({ key, value });
    buckets.set(hash, bucket);
    return value;
  };
}
