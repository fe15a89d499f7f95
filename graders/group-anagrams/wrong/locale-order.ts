// Fails: A tile may hold any text
// Cause: The order of these tiles decides their group
export function groupAnagrams(words: string[][]): number[][] {
  const groups = new Map<string, number[]>();
  words.forEach((word, position) => {
    const key = JSON.stringify(word.toSorted((a, b) => a.localeCompare(b)));
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  });
  return [...groups.values()];
}
