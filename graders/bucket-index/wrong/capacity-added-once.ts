// Fails: The index is inside the table
// Cause: Adding the capacity once does not
export function bucketIndex(hash: number, capacity: number): number {
  return (hash + capacity) % capacity;
}
