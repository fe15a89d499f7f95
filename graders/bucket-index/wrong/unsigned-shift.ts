// Fails: The index is the non-negative remainder
// Cause: Reading a negative hash as unsigned
export function bucketIndex(hash: number, capacity: number): number {
  return (hash >>> 0) % capacity;
}
