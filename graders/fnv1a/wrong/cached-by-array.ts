// Fails: Only the bytes now in the array count
// Cause: This is the hash from the earlier call
const OFFSET_BASIS = 2166136261;
const PRIME = 16777619;

const known = new WeakMap<Uint8Array, number>();

export function fnv1a(bytes: Uint8Array): number {
  if (known.has(bytes)) return known.get(bytes)!;
  let hash = OFFSET_BASIS;
  for (const byte of bytes) {
    // An ordinary product could pass 2⁵³ and lose its low bits.
    hash = Math.imul(hash ^ byte, PRIME);
  }
  known.set(bytes, hash >>> 0);
  return hash >>> 0;
}
