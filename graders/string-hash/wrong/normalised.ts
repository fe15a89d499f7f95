// Fails: Every UTF-16 code unit counts as it is
// Cause: This is the hash of a tidied copy
export function stringHash(text: string): number {
  text = text.normalize();
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (Math.imul(31, hash) + text.charCodeAt(i)) | 0;
  }
  return hash;
}
