// Fails: comparing orders items by their keys
// Cause: The keys are never passed to
export type Comparator<T> = (a: T, b: T) => number;

export function comparing<T, K>(key: (item: T) => K, compare: Comparator<K>): Comparator<T> {
  return (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b));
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
    if (a == null) return b == null ? 0 : -1;
    if (b == null) return 1;
    return compare(a, b);
  };
}
