// Fails: Different lists have different keys
// Cause: An empty part makes no difference
export function keyOf(parts: readonly string[]): string {
  return parts.map((part) => part.replace(/[\\|]/g, "\\$&")).join("|");
}
