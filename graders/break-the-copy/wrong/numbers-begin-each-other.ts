// Fails: The reversed copy keeps exactly the number asked for
// Cause: Too many keys are lost
export function shrinkingKeys(size: number, survivors: number): string[] {
  const chain = Array.from({ length: size - survivors + 1 }, (_, index) => "a".repeat(index + 1));
  const unrelated = Array.from({ length: survivors - 1 }, (_, index) => `b${index}`);
  return [...chain, ...unrelated];
}
