// Fails: The words are not changed, and each call stands alone
// Cause: The caller's words are left sorted
export function groupAnagrams(words: string[][]): number[][] {
  const groups = new Map<string, number[]>();
  words.forEach((word, position) => {
    const key = JSON.stringify(word.sort());
    const group = groups.get(key);
    if (group) group.push(position);
    else groups.set(key, [position]);
  });
  return [...groups.values()];
}
