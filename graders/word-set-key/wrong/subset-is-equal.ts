// Fails: Word sets are equal exactly when they have the same words
// Cause: A set and a larger one that contains it
// Cause: equals accepts two sets with different words
function hashWord(word: string): number {
  let hash = 0;
  for (let index = 0; index < word.length; index++) {
    hash = (Math.imul(31, hash) + word.charCodeAt(index)) | 0;
  }
  return hash;
}

export class WordSet {
  readonly #words: ReadonlySet<string>;
  readonly #hash: number;

  constructor(words: readonly string[]) {
    this.#words = new Set(words);
    this.#hash = [...this.#words].reduce((sum, word) => (sum + hashWord(word)) | 0, 0);
  }

  equals(other: unknown): boolean {
    return other instanceof WordSet && [...this.#words].every((word) => other.#words.has(word));
  }

  hashCode(): number {
    return this.#hash;
  }
}
