// Fails: Only leading zeros are dropped
// Cause: A card of only zeros is left out
function betterFirst(a: string, b: string): number {
  if (a + b === b + a) return 0;
  return a + b > b + a ? -1 : 1;
}

export function largestNumber(cards: string[]): string {
  const row = cards.filter((card) => Number(card) !== 0).sort(betterFirst);
  return row.join("").replace(/^0+/, "") || "0";
}
