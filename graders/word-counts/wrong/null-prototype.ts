// Fails: words() lists each word once, in the order of its first add
// Cause: Words that look like array indexes
export class WordCounts {
  readonly #counts: Record<string, number> = Object.create(null);

  add(word: string): void {
    this.#counts[word] = this.count(word) + 1;
  }

  count(word: string): number {
    return this.#counts[word] ?? 0;
  }

  words(): string[] {
    return Object.keys(this.#counts);
  }
}
