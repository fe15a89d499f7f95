// Fails: Equal scores are in order of name
// Cause: The names are in dictionary order
export function rankByValue(scores: ReadonlyMap<string, number>): [string, number][] {
  return [...scores].sort(
    ([nameA, scoreA], [nameB, scoreB]) => scoreB - scoreA || nameA.localeCompare(nameB),
  );
}
