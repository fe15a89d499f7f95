// Fails: Ties are in code point order of the folded word
// Cause: The counts are right, but equal counts
const fold = (word: string) => word.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

// Fixed-width hex makes string order agree with code point order.
const sortKey = (word: string) =>
  Array.from(word, (point) => point.codePointAt(0)!.toString(16).padStart(5, "0")).join("");

export function topWords(words: string[], k: number): [string, number][] {
  const tally = new Map<string, [string, number]>();
  for (const word of words) {
    const key = sortKey(fold(word));
    const [spelling, count] = tally.get(key) ?? [word, 0];
    tally.set(key, [spelling, count + 1]);
  }
  return [...tally.keys()]
    .sort()
    .map((key) => tally.get(key)!)
    .sort((a, b) => b[1] - a[1])
    .slice(0, k);
}
