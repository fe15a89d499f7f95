// Fails: Long cards and long rows are exact
// Cause: Short cards are ordered correctly, but
function betterFirst(a: string, b: string): number {
  if (a + b === b + a) return 0;
  return a.padEnd(64, a) > b.padEnd(64, b) ? -1 : 1;
}

export function largestNumber(cards: string[]): string {
  const row = cards.filter((card) => card !== "").sort(betterFirst);
  return row.join("").replace(/^0+/, "") || "0";
}
