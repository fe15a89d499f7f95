// Fails: Numbers are compared by value
// Cause: Short numbers are ordered by value, but
export function compareVersions(a: string, b: string): number {
  const pad = (version: string) => version.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return pad(a) < pad(b) ? -1 : Number(a !== b);
}
