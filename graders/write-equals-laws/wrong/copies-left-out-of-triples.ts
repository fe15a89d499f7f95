// Fails: An equals that is not transitive is caught
// Cause: Your check catches a chain of three different numbers
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function keepsContract(make: (n: number) => Hashable): boolean {
  const keys: Hashable[] = [];
  for (let n = 0; n < 8; n++) {
    const a = make(n),
      b = make(n);
    if (!a.equals(a) || !b.equals(b) || !a.equals(b) || !b.equals(a)) return false;
    if (a.hashCode() !== b.hashCode()) return false;
    keys.push(a);
  }
  for (const a of keys) {
    for (const stranger of [null, undefined, {}]) {
      try {
        if (a.equals(stranger)) return false;
      } catch {
        return false;
      }
    }
    for (const b of keys) {
      if (!a.equals(b)) continue;
      if (!b.equals(a) || a.hashCode() !== b.hashCode()) return false;
      for (const c of keys) if (b.equals(c) && !a.equals(c)) return false;
    }
  }
  return true;
}
