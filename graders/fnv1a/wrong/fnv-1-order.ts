// Fails: The result is the FNV-1a hash of the bytes
// Cause: This is FNV-1, which multiplies first
export function fnv1a(bytes: Uint8Array): number {
  let hash = 2166136261;
  for (const byte of bytes) {
    hash = Math.imul(hash, 16777619) ^ byte;
  }
  return hash >>> 0;
}
