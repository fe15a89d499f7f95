// Fails: No other row spells a larger number
// Cause: The cards are ordered as text
function betterFirst(a: string, b: string): number {
  if (a + b === b + a) return 0;
  return a > b ? -1 : 1;
}

export function largestNumber(cards: string[]): string {
  const row = cards.filter((card) => card !== "").sort(betterFirst);
  return row.join("").replace(/^0+/, "") || "0";
}
