// Fails: No bucket gets more than 20 tiles of a grid
// Cause: The high bits of the coordinates never reach
export function hashTile(x: number, y: number): number {
  return (Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b)) | 0;
}
