// Fails: There are exactly count strings, all different
// Cause: Every string is the same one
export function forgeCollisions(multiplier: number, count: number): string[] {
  return Array(count).fill("a");
}
