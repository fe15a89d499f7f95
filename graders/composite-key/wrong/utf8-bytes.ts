// Fails: Different lists have different keys
// Cause: Half of a surrogate pair does not
export function keyOf(parts: readonly string[]): string {
  return parts.map((part) => `[${new TextEncoder().encode(part).join()}]`).join("");
}
