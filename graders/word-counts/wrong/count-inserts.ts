// Fails: A word that was never added has a count of 0
// Cause: Asking for a word's count adds
export class WordCounts {
  readonly #counts = new Map<string, number>();

  add(word: string): void {
    this.#counts.set(word, this.count(word) + 1);
  }

  count(word: string): number {
    if (!this.#counts.has(word)) this.#counts.set(word, 0);
    return this.#counts.get(word) ?? 0;
  }

  words(): string[] {
    return [...this.#counts.keys()];
  }
}
