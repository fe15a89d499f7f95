// Fails: The result is two valid labels
// Cause: A label may not begin with 0
export function completeCycle(a: string): [string, string] {
  return [`0${Number(a) + 1}`, "0a"];
}
