// Fails: An equals that is not symmetric is caught
// Cause: Your check never asks a pair both ways
// Cause: Your check catches a chain of three different numbers
interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function keepsContract(make: (n: number) => Hashable): boolean {
  const keys = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => make(n));
  try {
    return keys.every((a, n) => {
      const copy = make(n);
      if (!a.equals(a) || !a.equals(copy) || a.hashCode() !== copy.hashCode()) return false;
      if ([null, undefined, {}].some((other) => a.equals(other))) return false;
      return keys
        .filter((b) => a.equals(b))
        .every(
          (b) =>
            b.equals(a) &&
            a.hashCode() === b.hashCode() &&
            keys.every((c) => !b.equals(c) || a.equals(c)),
        );
    });
  } catch {
    return false;
  }
}
