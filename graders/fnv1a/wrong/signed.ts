// Fails: The result is an unsigned 32-bit integer
// Cause: The bits are right, but the result is signed
export function fnv1a(bytes: Uint8Array): number {
  let hash = 2166136261;
  for (const byte of bytes) {
    hash = Math.imul(hash ^ byte, 16777619);
  }
  return hash;
}
