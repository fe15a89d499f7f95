export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function keepsContract(make: (n: number) => Hashable): boolean {
  const keys = Array.from({ length: 16 }, (_, i) => ({ n: i >> 1, key: make(i >> 1) }));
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
