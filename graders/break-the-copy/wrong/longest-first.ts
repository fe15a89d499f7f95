// Fails: The original holds every key
// Cause: The set refuses a string that begins
export function shrinkingKeys(size: number, survivors: number): string[] {
  const chain = Array.from({ length: size - survivors + 1 }, (_, index) => "a".repeat(index + 1));
  const unrelated = Array.from({ length: survivors - 1 }, (_, index) => `${index}.`);
  return [...chain.reverse(), ...unrelated];
}
