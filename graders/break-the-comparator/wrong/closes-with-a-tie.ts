// Fails: A one-digit label is part of a cycle
// Cause: A label ties with itself
export function completeCycle(a: string): [string, string] {
  return [a, a];
}
