// Fails: A one-digit label is part of a cycle
// Cause: This cycle runs backwards. Swap
// Cause: As text, a power of ten is before
export function completeCycle(a: string): [string, string] {
  const larger = String(10 ** a.length);
  return [`${larger}a`, larger];
}
