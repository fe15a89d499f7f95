// Fails: The original holds every key
// Cause: The set refuses a repeated string
export function shrinkingKeys(size: number, survivors: number): string[] {
  const chain = Array.from({ length: size - survivors + 1 }, (_, index) => "a");
  const unrelated = Array.from({ length: survivors - 1 }, (_, index) => `${index}.`);
  return [...chain, ...unrelated];
}
