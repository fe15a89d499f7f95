// Fails: The index is inside the table
// Cause: A remainder of 0 is in range
export function bucketIndex(hash: number, capacity: number): number {
  return hash < 0 ? (hash % capacity) + capacity : hash % capacity;
}
