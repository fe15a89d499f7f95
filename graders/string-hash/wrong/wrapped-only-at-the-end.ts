// Fails: The hash wraps round at 32 bits
// Cause: A number passed 2⁵³ and lost
export function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = 31 * hash + text.charCodeAt(i);
  }
  return hash | 0;
}
