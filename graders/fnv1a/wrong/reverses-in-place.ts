// Fails: The bytes are left unchanged
// Cause: The bytes are left in reverse order
export function fnv1a(bytes: Uint8Array): number {
  const stack = Array.from(bytes.reverse());
  let hash = 2166136261;
  while (stack.length > 0) hash = Math.imul(hash ^ stack.pop()!, 16777619);
  return hash >>> 0;
}
