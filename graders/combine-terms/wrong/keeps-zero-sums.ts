// Fails: Terms that add up to zero are left out
// Cause: A group whose sum is 0 stays
export interface Term {
  readonly coefficient: number;
  readonly powers: Readonly<Record<string, number>>;
}

function keyOf(powers: Term["powers"]): string {
  const factors = Object.entries(powers).filter(([, power]) => power !== 0);
  return JSON.stringify(factors.sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function combineTerms(terms: readonly Term[]): Term[] {
  const groups = new Map<string, Term>();
  for (const { coefficient, powers } of terms) {
    const key = keyOf(powers);
    const sum = (groups.get(key)?.coefficient ?? 0) + coefficient;
    groups.set(key, { coefficient: sum, powers });
  }
  return [...groups.values()];
}
