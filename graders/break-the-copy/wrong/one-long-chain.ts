// Fails: The reversed copy keeps exactly the number asked for
// Cause: Too many keys are lost
export function shrinkingKeys(size: number, survivors: number): string[] {
  return Array.from({ length: size }, (_, index) => "a".repeat(index + 1));
}
