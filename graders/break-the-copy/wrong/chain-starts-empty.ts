// Fails: The original holds every key
// Cause: The set refuses a string that begins
export function shrinkingKeys(size: number, survivors: number): string[] {
  const texts: string[] = [];
  for (let i = 0; i < survivors - 1; i++) texts.push(`key${i};`);
  // Only the longest of this chain survives the reversal.
  for (let length = 0; texts.length < size; length++) texts.push("z".repeat(length));
  return texts;
}
