// Fails: Like terms are added together
// Cause: A name collides with a property that
export interface Term {
  readonly coefficient: number;
  readonly powers: Readonly<Record<string, number>>;
}

function alike(a: Term["powers"], b: Term["powers"]): boolean {
  return [...Object.keys(a), ...Object.keys(b)].every((name) => (a[name] ?? 0) === (b[name] ?? 0));
}

export function combineTerms(terms: readonly Term[]): Term[] {
  const groups: { coefficient: number; powers: Term["powers"] }[] = [];
  for (const term of terms) {
    const group = groups.find((known) => alike(known.powers, term.powers));
    if (group) group.coefficient += term.coefficient;
    else groups.push({ coefficient: term.coefficient, powers: { ...term.powers } });
  }
  return groups.filter((group) => group.coefficient !== 0);
}
