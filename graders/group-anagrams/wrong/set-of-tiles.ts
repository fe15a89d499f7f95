// Fails: A repeated tile counts each time
// Cause: A repeated tile counts only once
export function groupAnagrams(words: string[][]): number[][] {
  const groups = new Map<string, number[]>();
  words.forEach((word, position) => {
    const key = JSON.stringify([...new Set(word)].sort());
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  });
  return [...groups.values()];
}
