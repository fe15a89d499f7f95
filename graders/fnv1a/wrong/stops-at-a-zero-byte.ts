// Fails: The result is the FNV-1a hash of the bytes
// Cause: Hashing stops at the first zero byte
export function fnv1a(bytes: Uint8Array): number {
  let hash = 2166136261;
  for (const byte of bytes) {
    if (!byte) break;
    hash = Math.imul(hash ^ byte, 16777619);
  }
  return hash >>> 0;
}
