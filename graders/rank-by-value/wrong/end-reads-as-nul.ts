// Fails: Equal scores are in order of name
// Cause: These two names are treated as equal
function byCodeUnit(a: string, b: string): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const difference = (a.charCodeAt(i) || 0) - (b.charCodeAt(i) || 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function rankByValue(scores: ReadonlyMap<string, number>): [string, number][] {
  // The sort is stable, so ties on score keep the order of name.
  return [...scores.keys()]
    .sort(byCodeUnit)
    .map((name): [string, number] => [name, scores.get(name)!])
    .sort((a, b) => b[1] - a[1]);
}
