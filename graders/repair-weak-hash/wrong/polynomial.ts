// Fails: Each grid has at least 4,000 different hash codes
// Cause: A change in x can cancel
// Cause: The high bits of the coordinates never reach
export function hashTile(x: number, y: number): number {
  return (Math.imul(31, x) + y) | 0;
}
