// Fails: The words are not changed, and each call stands alone
// Cause: A word that has changed gets its old group
const keys = new WeakMap<string[], string>();

export function groupAnagrams(words: string[][]): number[][] {
  const groups = new Map<string, number[]>();
  words.forEach((word, position) => {
    if (!keys.has(word)) keys.set(word, JSON.stringify(word.toSorted()));
    const key = keys.get(word)!;
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  });
  return [...groups.values()];
}
