// Fails: Long text hashes as it does in Java
// Cause: The hash stops short of the end
export function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < Math.min(text.length, 65536); i++) {
    hash = (Math.imul(31, hash) + text.charCodeAt(i)) | 0;
  }
  return hash;
}
