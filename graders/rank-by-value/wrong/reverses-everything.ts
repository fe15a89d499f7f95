// Fails: Equal scores are in order of name
// Cause: Equal scores are in reverse order
export function rankByValue(scores: ReadonlyMap<string, number>): [string, number][] {
  return [...scores].sort((a, b) => a[1] - b[1] || compareNames(a[0], b[0])).reverse();
}

function compareNames(a: string, b: string): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}
