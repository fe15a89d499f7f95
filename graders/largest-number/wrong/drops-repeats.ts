// Fails: Cards that tie are all used
// Cause: A card that repeats is used only once
function betterFirst(a: string, b: string): number {
  if (a + b === b + a) return 0;
  return a + b > b + a ? -1 : 1;
}

export function largestNumber(cards: string[]): string {
  const row = [...new Set(cards)].filter((card) => card !== "").sort(betterFirst);
  return row.join("").replace(/^0+/, "") || "0";
}
