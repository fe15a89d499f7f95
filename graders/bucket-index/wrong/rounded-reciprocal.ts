// Fails: The index is inside the table
// Cause: The quotient is one out
export function bucketIndex(hash: number, capacity: number): number {
  const scale = 1 / capacity;
  const turns = Math.floor(hash * scale);
  return hash - turns * capacity;
}
