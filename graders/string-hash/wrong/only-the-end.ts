// Fails: Long text hashes as it does in Java
// Cause: The start of the text is skipped
export function stringHash(text: string): number {
  let hash = 0;
  for (let i = Math.max(0, text.length - 100_000); i < text.length; i++) {
    // Wrapping on every step keeps the number exact.
    hash = (Math.imul(31, hash) + text.charCodeAt(i)) | 0;
  }
  return hash;
}
