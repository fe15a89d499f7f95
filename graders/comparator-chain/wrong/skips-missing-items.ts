// Fails: comparing orders items by their keys
// Cause: This item is never passed to
export type Comparator<T> = (a: T, b: T) => number;

export function comparing<T, K>(key: (item: T) => K, compare: Comparator<K>): Comparator<T> {
  return (a, b) => (a == null || b == null ? 0 : compare(key(a), key(b)));
}

export function chain<T>(...comparators: Comparator<T>[]): Comparator<T> {
  return (a, b) => {
    for (const compare of comparators) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  };
}

export function reversed<T>(compare: Comparator<T>): Comparator<T> {
  return (a, b) => compare(b, a);
}

export function nullsFirst<T>(compare: Comparator<T>): Comparator<T | null | undefined> {
  return (a, b) => {
    // == null is true for null and undefined, and for nothing else.
    if (a == null) return b == null ? 0 : -1;
    if (b == null) return 1;
    return compare(a, b);
  };
}
