// Fails: compute runs once for each different key
// Cause: compute runs again even for the very same
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function memoize<K extends Hashable, V>(compute: (key: K) => V): (key: K) => V {
  return compute;
}
