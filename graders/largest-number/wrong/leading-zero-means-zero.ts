// Fails: Only leading zeros are dropped
// Cause: A row that begins with 0 is taken
function betterFirst(a: string, b: string): number {
  if (a + b === b + a) return 0;
  return a + b > b + a ? -1 : 1;
}

export function largestNumber(cards: string[]): string {
  const row = cards.filter((card) => card !== "").sort(betterFirst);
  return row.length === 0 || row[0][0] === "0" ? "0" : row.join("");
}
