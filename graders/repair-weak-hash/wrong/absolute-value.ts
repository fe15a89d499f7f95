// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
function mix(value: number): number {
  let h = (value + 0x9e3779b9) | 0;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

export function hashTile(x: number, y: number): number {
  return Math.abs(mix(mix(x) ^ y));
}
