// Fails: The reversed copy keeps exactly the number asked for
// Cause: Too few keys are lost
export function shrinkingKeys(size: number, survivors: number): string[] {
  const chain = Array.from({ length: size - survivors }, (_, index) => "a".repeat(index + 1));
  const unrelated = Array.from({ length: survivors }, (_, index) => `${index}.`);
  return [...chain, ...unrelated];
}
