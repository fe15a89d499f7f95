// Fails: Numbers are compared by value
// Cause: The numbers are ordered like text
export function compareVersions(a: string, b: string): number {
  return a.localeCompare(b);
}
