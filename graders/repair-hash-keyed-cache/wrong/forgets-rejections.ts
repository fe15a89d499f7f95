// Fails: Any result is remembered, undefined included
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  const buckets = new Map<number, { key: K; value: V }[]>();

  return (key) => {
    const hash = key.hashCode();
    const bucket = buckets.get(hash) ?? [];
    // The hash finds the candidates, and equals decides.
    const entry = bucket.find((candidate) => key.equals(candidate.key));
    if (entry) return entry.value;

    const value = compute(key);
    bucket.push({ key, value });
    buckets.set(hash, bucket);
    if (value instanceof Promise) value.catch(() => buckets.delete(hash));
    return value;
  };
}
