// Fails: Different lists have different keys
// Cause: The key does not show where a part ends
export function keyOf(parts: readonly string[]): string {
  let key = "";
  for (const part of parts) key += String.fromCharCode(part.length) + part;
  return key;
}
