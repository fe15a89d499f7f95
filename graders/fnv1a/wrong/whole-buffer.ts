// Fails: Only the bytes now in the array count
// Cause: This is the hash of the whole buffer
export function fnv1a(bytes: Uint8Array): number {
  let hash = 2166136261;
  for (const byte of new Uint8Array(bytes.buffer)) {
    hash = Math.imul(hash ^ byte, 16777619);
  }
  return hash >>> 0;
}
