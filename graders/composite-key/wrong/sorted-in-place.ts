// Fails: keyOf leaves its argument as it was
// Cause: The key loses the order of the parts
// Cause: The caller's array is left sorted
export function keyOf(parts: readonly string[]): string {
  return JSON.stringify((parts as string[]).sort());
}
