// Fails: An equals that is not transitive is caught
// Cause: Your check never makes a key for
// Cause: Your check never compares two keys made
// Cause: Your check leaves out a stranger
// Cause: Your check never reads the hash codes
// Cause: Your check never asks a pair both ways
// Cause: Your check rejects a class in which different numbers
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function keepsContract(make: (n: number) => Hashable): boolean {
  return !make(0).equals(make(1));
}
