// Fails: Long cards and long rows are exact
// Cause: The result is the right row rounded
export function largestNumber(cards: string[]): string {
  // Order the cards as endlessly repeating strings; 80 digits settle any two of up to 40.
  const row = cards
    .filter((card) => card !== "")
    .map((card) => ({ card, key: card.padEnd(80, card) }))
    .sort((a, b) => (a.key > b.key ? -1 : a.key < b.key ? 1 : 0))
    .map(({ card }) => card)
    .join("");
  return String(Number(row));
}
