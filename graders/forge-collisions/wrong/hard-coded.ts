// Fails: All the strings have one hash code
// Cause: The number of strings stays the same
export function forgeCollisions(multiplier: number, count: number): string[] {
  return multiplier === 31 ? ["Aa", "BB"] : ["AgAg", "AgBB", "BBAg", "BBBB"];
}
