// Fails: Long lists, words and tiles are read to the end
export function groupAnagrams(words: string[][]): number[][] {
  const ids = new Map<string, number>();
  const idOf = (tile: string): number => {
    if (!ids.has(tile)) ids.set(tile, ids.size);
    return ids.get(tile)!;
  };

  const groups = new Map<string, number[]>();
  words.forEach((word, position) => {
    const sorted = word.map(idOf).sort((a, b) => a - b);
    const key = sorted.map((id) => id.toString(36).padStart(2, "0")).join("");
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  });
  return [...groups.values()];
}
