// Fails: A longer label is part of a cycle
// Cause: The two numbers are in the same order
export function completeCycle(a: string): [string, string] {
  if (/10+$/.test(a)) return [`${a}a`, "2"];
  const larger = String(10 ** a.length);
  return [larger, `${larger}a`];
}
