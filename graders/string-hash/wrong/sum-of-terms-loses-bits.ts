// Fails: Long text hashes as it does in Java
// Cause: A number passed 2⁵³ and lost
export function stringHash(text: string): number {
  let power = 1;
  let hash = 0;
  for (let i = text.length - 1; i >= 0; i--) {
    hash += power * text.charCodeAt(i);
    power = Math.imul(power, 31);
  }
  return hash | 0;
}
