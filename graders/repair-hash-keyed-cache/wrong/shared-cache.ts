// Fails: Each memoized function has its own cache
// Cause: A new memoized function returns a result
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

const buckets = new Map<number, any[]>();

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  return (key) => {
    const hash = key.hashCode();
    const bucket = buckets.get(hash) ?? [];
    const entry = bucket.find((candidate) => key.equals(candidate.key));
    if (entry) return entry.value;

    const value = compute(key);
    bucket.push({ key, value });
    buckets.set(hash, bucket);
    return value;
  };
}
