// Fails: The index is the non-negative remainder
// Cause: A negative hash is mirrored
export function bucketIndex(hash: number, capacity: number): number {
  return Math.abs(hash) % capacity;
}
