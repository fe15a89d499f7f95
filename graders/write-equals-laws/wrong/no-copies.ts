// Fails: A key that does not equal itself or its copy is caught
// Cause: Your check never compares two keys made
// Cause: Your check never reads the hash codes
// Cause: Your check catches a chain of three different numbers
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function keepsContract(make: (n: number) => Hashable): boolean {
  const keys = Array.from({ length: 8 }, (_, n) => ({ n, key: make(n) }));
  try {
    for (const a of keys) {
      if ([null, undefined, {}].some((stranger) => a.key.equals(stranger))) return false;
      for (const b of keys) {
        if (!a.key.equals(b.key)) {
          if (a.n === b.n) return false;
          continue;
        }
        if (!b.key.equals(a.key)) return false;
        if (a.key.hashCode() !== b.key.hashCode()) return false;
        for (const c of keys) {
          if (b.key.equals(c.key) && !a.key.equals(c.key)) return false;
        }
      }
    }
    return true;
  } catch {
    return false;
  }
}
