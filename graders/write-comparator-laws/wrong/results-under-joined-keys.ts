// Fails: Lawful comparators are accepted
// Cause: The same results are accepted for the values
export type Compare = (a: number, b: number) => unknown;

export function findViolation(compare: Compare, values: readonly number[]): number[] | undefined {
  const results = new Map<string, unknown>();
  const sign = (a: number, b: number): number => {
    const key = `${a}.${b}`;
    if (!results.has(key)) results.set(key, compare(a, b));
    const result = results.get(key);
    return typeof result === "number" ? Math.sign(result) : NaN;
  };
  const holds = (a: number, b: number, c: number): boolean => {
    const ab = sign(a, b);
    if (ab !== -sign(b, a)) return false;
    if (ab === 0) return sign(a, c) === sign(b, c);
    return !(ab < 0 && sign(b, c) < 0) || sign(a, c) < 0;
  };
  const lawful = (list: readonly number[]) =>
    list.every((a) => list.every((b) => list.every((c) => holds(a, b, c))));

  if (lawful(values)) return undefined;
  let kept = [...values];
  for (const value of values) {
    const without = kept.filter((other) => other !== value);
    if (!lawful(without)) kept = without;
  }
  return kept;
}
