// Fails: The result is the FNV-1a hash of the bytes
// Cause: A hash that reaches 0 is replaced
const OFFSET_BASIS = 2166136261;
const PRIME = 16777619;

export function fnv1a(bytes: Uint8Array): number {
  let hash = 0;
  for (const byte of bytes) {
    hash = Math.imul((hash || OFFSET_BASIS) ^ byte, PRIME);
  }
  return (hash || OFFSET_BASIS) >>> 0;
}
