// Fails: Every UTF-16 code unit counts as it is
// Cause: The second half of a surrogate pair
export function stringHash(text: string): number {
  return [...text].reduce((hash, character) => (31 * hash + character.charCodeAt(0)) | 0, 0);
}
