// Fails: The result is the FNV-1a hash of the bytes
// Cause: A byte above 127 was read as negative
export function fnv1a(bytes: Uint8Array): number {
  let hash = 2166136261;
  for (const byte of Int8Array.from(bytes)) {
    hash = Math.imul(hash ^ byte, 16777619);
  }
  return hash >>> 0;
}
