// Fails: The input is not changed
// Cause: A sum is stored in one of the caller's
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
  for (const term of terms) {
    const { coefficient, powers } = term;
    const key = keyOf(powers);
    const sum = (groups.get(key)?.coefficient ?? 0) + coefficient;
    groups.set(key, Object.assign(groups.get(key) ?? term, { coefficient: sum }));
  }
  return [...groups.values()].filter((term) => term.coefficient !== 0);
}
