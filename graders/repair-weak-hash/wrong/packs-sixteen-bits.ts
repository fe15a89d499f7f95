// Fails: Each grid has at least 4,000 different hash codes
// Cause: The high bits of a coordinate are lost
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function hashTile(x: number, y: number): number {
  return mix((x << 16) | (y & 0xffff));
}
