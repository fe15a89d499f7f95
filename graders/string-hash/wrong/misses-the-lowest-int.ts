// Fails: The hash wraps round at 32 bits
// Cause: The low 32 bits are right
export function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (31 * hash + text.charCodeAt(i)) % 2 ** 32;
  }
  return hash > 2 ** 31 ? hash - 2 ** 32 : hash;
}
