// Fails: Blank cards do not disturb the order
// Cause: The same cards are ordered correctly without the blanks
function betterFirst(a: string, b: string): number {
  if (a + b === b + a) return 0;
  return a + b > b + a ? -1 : 1;
}

export function largestNumber(cards: string[]): string {
  const row = cards.slice().sort(betterFirst);
  return row.join("").replace(/^0+/, "") || "0";
}
