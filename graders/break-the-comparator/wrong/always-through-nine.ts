// Fails: A longer label is part of a cycle
// Cause: The two numbers are in the same order
export function completeCycle(a: string): [string, string] {
  return a.length === 1 ? ["10", "1a"] : [`${a}a`, "9"];
}
