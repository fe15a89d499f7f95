// Fails: Long input is hashed in full
// Cause: The hash stops short of the end
export function fnv1a(bytes: Uint8Array): number {
  let hash = 2166136261;
  for (const byte of bytes.subarray(0, 65536)) {
    hash = Math.imul(hash ^ byte, 16777619);
  }
  return hash >>> 0;
}
