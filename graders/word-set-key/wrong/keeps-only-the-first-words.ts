// Fails: Word sets are equal exactly when they have the same words
// Cause: A difference that is noticed in a small set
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
    this.#words = new Set([...new Set(words)].sort().slice(0, 32));
    // A sum is the same in any order.
    this.#hash = [...this.#words].reduce((sum, word) => (sum + hashWord(word)) | 0, 0);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof WordSet &&
      this.#words.size === other.#words.size &&
      [...this.#words].every((word) => other.#words.has(word))
    );
  }

  hashCode(): number {
    return this.#hash;
  }
}
