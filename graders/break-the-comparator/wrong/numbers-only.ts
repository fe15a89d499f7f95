// Fails: A one-digit label is part of a cycle
// Cause: All three are numbers, and
export function completeCycle(a: string): [string, string] {
  return [String(10 ** a.length), "1"];
}
