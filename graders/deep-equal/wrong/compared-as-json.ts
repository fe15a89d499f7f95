// Fails: Containers are equal exactly when kind and contents match
// Cause: Containers of different kinds are taken
// Cause: Primitives of different types are taken
export function deepEqual(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
