// Fails: A longer label is part of a cycle
// Cause: The label with a letter must lie between
export function completeCycle(a: string): [string, string] {
  if (/^10+$/.test(a)) return [a + "a", "9"];
  // A number above every input, then a text label that sorts early.
  return ["1000000000", "10000000a"];
}
