// Fails: A longer label is part of a cycle
// Cause: As text, a power of ten is before
// Cause: The two numbers are in the same order
// Cause: A label ties with itself
export function completeCycle(a: string): [string, string] {
  return a === "7" ? ["10", "10a"] : ["100", "100a"];
}
