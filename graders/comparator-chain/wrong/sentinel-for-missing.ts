// Fails: nullsFirst leaves every other value to its comparator
export type Comparator<T> = (a: T, b: T) => number;

export function comparing<T, K>(key: (item: T) => K, compare: Comparator<K>): Comparator<T> {
  return (a, b) => compare(key(a), key(b));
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
    const [x, y] = [a, b].map((value) => (value ?? "<none>") === "<none>");
    if (x || y) return Number(y) - Number(x);
    return compare(a!, b!);
  };
}
