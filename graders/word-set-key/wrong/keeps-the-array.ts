// Fails: The key and the caller's array are independent
// Cause: A word that is added to the array
function hashWord(word: string): number {
  let hash = 0;
  for (let index = 0; index < word.length; index++) {
    hash = (Math.imul(31, hash) + word.charCodeAt(index)) | 0;
  }
  return hash;
}

export class WordSet {
  #words: readonly string[];

  constructor(words: readonly string[]) {
    this.#words = words;
  }

  equals(other: unknown): boolean {
    return other instanceof WordSet && this.#within(other) && other.#within(this);
  }

  hashCode(): number {
    let hash = 0;
    for (const word of new Set(this.#words)) hash ^= hashWord(word);
    return hash;
  }

  #within(other: WordSet): boolean {
    return this.#words.every((word) => other.#words.includes(word));
  }
}
