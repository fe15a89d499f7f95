// Fails: Every UTF-16 code unit counts as it is
// Cause: Java hashes code units, not code points
export function stringHash(text: string): number {
  let hash = 0;
  for (const character of text) {
    hash = (31 * hash + character.codePointAt(0)!) | 0;
  }
  return hash;
}
