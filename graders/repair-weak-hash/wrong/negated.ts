// Fails: The hash code is an int32
// Cause: JavaScript's numbers do not wrap at 32 bits
/** The last step of MurmurHash3: each bit of the input affects every bit of the result. */
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function hashTile(x: number, y: number): number {
  // Mixing x first keeps (x, y) apart from (y, x) and from (x + 1, y - 1).
  return -mix((mix(x) + y) | 0);
}
