// Fails: The index is the non-negative remainder
// Cause: Clearing the sign bit adds
export function bucketIndex(hash: number, capacity: number): number {
  return (hash & 0x7fffffff) % capacity;
}
