// Fails: Higher scores come first
// Cause: Scores this close are treated as equal
export function rankByValue(scores: ReadonlyMap<string, number>): [string, number][] {
  return [...scores].sort(
    ([nameA, scoreA], [nameB, scoreB]) => Math.trunc(scoreB - scoreA) || compareNames(nameA, nameB),
  );
}

function compareNames(a: string, b: string): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}
