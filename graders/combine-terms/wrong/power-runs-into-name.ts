// Fails: Unlike terms stay apart
// Cause: A digit of a name is confused
export interface Term {
  readonly coefficient: number;
  readonly powers: Readonly<Record<string, number>>;
}
export function combineTerms(terms: readonly Term[]): Term[] {
  const groups = new Map<string, Term>();
  for (const { coefficient, powers } of terms) {
    const key = Object.keys(powers)
      .filter((v) => powers[v] !== 0)
      .sort()
      .map((v) => `${powers[v]}^${v}`)
      .join("");
    groups.set(key, { coefficient: (groups.get(key)?.coefficient ?? 0) + coefficient, powers });
  }
  return [...groups.values()].filter((t) => t.coefficient !== 0);
}
