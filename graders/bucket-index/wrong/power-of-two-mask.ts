// Fails: The index is the non-negative remainder
// Cause: This is `hash & (capacity - 1)`
export function bucketIndex(hash: number, capacity: number): number {
  return hash & (capacity - 1);
}
