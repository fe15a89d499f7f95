// Fails: The result is the FNV-1a hash of the bytes
// Cause: The product passed 2⁵³ and lost
export function fnv1a(bytes: Uint8Array): number {
  let hash = 2166136261;
  for (const byte of bytes) {
    hash = ((hash ^ byte) * 16777619) >>> 0;
  }
  return hash >>> 0;
}
