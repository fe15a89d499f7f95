// Fails: Ties are in code point order of the folded word
// Cause: The counts are right, but equal counts
function fold(word: string): string {
  return word.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

function byCodePoint(a: string, b: string): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const difference = (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function topWords(words: string[], k: number): [string, number][] {
  const tallies = new Map<string, { key: string; spelling: string; count: number }>();
  for (const word of words) {
    const key = fold(word);
    const tally = tallies.get(key) ?? { key, spelling: word, count: 0 };
    tally.count++;
    tallies.set(key, tally);
  }
  return [...tallies.values()]
    .sort((a, b) => b.count - a.count || byCodePoint(a.key, b.key))
    .slice(0, k)
    .map(({ spelling, count }) => [spelling, count]);
}
