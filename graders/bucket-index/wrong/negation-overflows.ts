// Fails: The index is the non-negative remainder
// Cause: Negating −2³¹ in 32 bits
export function bucketIndex(hash: number, capacity: number): number {
  if (hash >= 0) return hash % capacity;
  return (capacity - ((-hash | 0) % capacity)) % capacity;
}
