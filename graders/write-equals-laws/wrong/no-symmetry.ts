// Fails: An equals that is not symmetric is caught
// Cause: Your check gets two different answers from this pair
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function keepsContract(make: (n: number) => Hashable): boolean {
  const numbers = [0, 1, 2, 3, 4, 5, 6, 7];
  const pairs = numbers.map((n) => [make(n), make(n)]);
  const keys = pairs.flat();

  try {
    return pairs.every(([a, copy]) => a.equals(copy)) && keys.every((a) => isLawful(a, keys));
  } catch {
    return false;
  }
}

function isLawful(a: Hashable, keys: Hashable[]): boolean {
  if (!a.equals(a)) return false;
  if ([null, undefined, {}].some((other) => a.equals(other))) return false;

  for (const b of keys.filter((key) => a.equals(key))) {
    if (a.hashCode() !== b.hashCode()) return false;
    if (keys.some((c) => b.equals(c) && !a.equals(c))) return false;
  }
  return true;
}
