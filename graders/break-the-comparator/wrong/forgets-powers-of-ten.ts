// Fails: A power of ten is part of a cycle
// Cause: As text, a power of ten is before
export function completeCycle(a: string): [string, string] {
  const larger = String(10 ** a.length);
  return [larger, `${larger}a`];
}
