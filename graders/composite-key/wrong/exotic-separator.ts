// Fails: Different lists have different keys
// Cause: The key does not show where a part ends
export function keyOf(parts: readonly string[]): string {
  return `${parts.length}#${parts.join("\u241f<part>\u0000")}`;
}
