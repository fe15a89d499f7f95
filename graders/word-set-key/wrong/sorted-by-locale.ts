// Fails: Word sets are equal exactly when they have the same words
// Cause: The order of these words makes a difference
function hashWord(word: string): number {
  let hash = 0;
  for (let index = 0; index < word.length; index++) {
    hash = (Math.imul(31, hash) + word.charCodeAt(index)) | 0;
  }
  return hash;
}

export class WordSet {
  readonly text: string;

  constructor(words: readonly string[]) {
    this.text = JSON.stringify([...new Set(words)].sort((a, b) => a.localeCompare(b)));
  }

  equals = (other: unknown): boolean => other instanceof WordSet && other.text === this.text;
  hashCode = (): number => hashWord(this.text);
}
