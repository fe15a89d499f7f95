// Fails: Like terms are added together
// Cause: The order of the variables keeps like terms apart
export interface Term {
  readonly coefficient: number;
  readonly powers: Readonly<Record<string, number>>;
}

function keyOf(powers: Term["powers"]): string {
  const factors = Object.entries(powers).filter(([, power]) => power !== 0);
  return JSON.stringify(factors);
}

export function combineTerms(terms: readonly Term[]): Term[] {
  const groups = new Map<string, Term>();
  for (const { coefficient, powers } of terms) {
    const key = keyOf(powers);
    const sum = (groups.get(key)?.coefficient ?? 0) + coefficient;
    groups.set(key, { coefficient: sum, powers });
  }
  return [...groups.values()].filter((term) => term.coefficient !== 0);
}
