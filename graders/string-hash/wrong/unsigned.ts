// Fails: The hash wraps round at 32 bits
// Cause: The result is unsigned. Java's int
export function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (Math.imul(31, hash) + text.charCodeAt(i)) | 0;
  }
  return hash >>> 0;
}
