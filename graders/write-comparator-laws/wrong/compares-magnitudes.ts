// Fails: Lawful comparators are accepted
// Cause: The same order is accepted when its results
export type Compare = (a: number, b: number) => unknown;

export function findViolation(compare: Compare, values: readonly number[]): number[] | undefined {
  if (isLawful(compare, values)) return undefined;

  let needed = [...values];
  for (const value of values) {
    const rest = needed.filter((other) => other !== value);
    if (!isLawful(compare, rest)) needed = rest;
  }
  return needed;
}

function isLawful(compare: Compare, values: readonly number[]): boolean {
  const sign = (a: number, b: number): number => {
    const result = compare(a, b);
    return typeof result === "number" ? result : NaN;
  };

  for (const a of values) {
    for (const b of values) {
      if (sign(a, b) !== -sign(b, a)) return false;
      for (const c of values) {
        if (sign(a, b) < 0 && sign(b, c) < 0 && sign(a, c) >= 0) return false;
        if (sign(a, b) === 0 && sign(a, c) !== sign(b, c)) return false;
      }
    }
  }
  return true;
}
