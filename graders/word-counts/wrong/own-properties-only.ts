// Fails: count is the number of times that a word was added
// Cause: A name collides with a property
// Cause: Words that look like array indexes
export class WordCounts {
  readonly #counts: Record<string, number> = {};

  add(word: string): void {
    this.#counts[word] = this.count(word) + 1;
  }

  count(word: string): number {
    return Object.hasOwn(this.#counts, word) ? this.#counts[word] : 0;
  }

  words(): string[] {
    return Object.keys(this.#counts);
  }
}
