// Fails: Long cards and long rows are exact
// Cause: Short cards are ordered correctly, but
function betterFirst(a: string, b: string): number {
  if (a + b === b + a) return 0;
  return a.repeat(10) > b.repeat(10) ? -1 : 1;
}

export function largestNumber(cards: string[]): string {
  const row = cards.filter((card) => card !== "").sort(betterFirst);
  return row.join("").replace(/^0+/, "") || "0";
}
