// Fails: Different lists have different keys
// Cause: The key is a hash, and different
export function keyOf(parts: readonly string[]): string {
  const text = JSON.stringify(parts);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 16777619);
  return hash.toString(16);
}
