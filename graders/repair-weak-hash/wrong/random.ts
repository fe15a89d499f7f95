// Fails: A position always has the same hash code
// Cause: Even two calls in a row disagree
export function hashTile(x: number, y: number): number {
  return (Math.random() * 2 ** 32) | 0;
}
