// Fails: The index is the non-negative remainder
// Cause: `hash + capacity` wraps round
export function bucketIndex(hash: number, capacity: number): number {
  return ((((hash + capacity) | 0) % capacity) + capacity) % capacity;
}
