// Fails: A tile may hold any text
// Cause: The boundaries between tiles are lost
export function groupAnagrams(words: string[][]): number[][] {
  const groups = new Map<string, number[]>();
  words.forEach((word, position) => {
    const key = word.toSorted().join("");
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  });
  return [...groups.values()];
}
