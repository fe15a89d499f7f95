// Fails: The index is the non-negative remainder
// Cause: Adding a huge multiple of the capacity
export function bucketIndex(hash: number, capacity: number): number {
  return (hash + capacity * 2 ** 31) % capacity;
}
