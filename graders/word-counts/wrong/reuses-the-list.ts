// Fails: A counter shares nothing with its caller or with other counters
// Cause: A change to the returned array
export class WordCounts {
  readonly #counts = new Map<string, number>();
  #words: string[] = [];

  add(word: string): void {
    this.#counts.set(word, this.count(word) + 1);
  }

  count(word: string): number {
    return this.#counts.get(word) ?? 0;
  }

  words(): string[] {
    if (this.#words.length !== this.#counts.size) this.#words = [...this.#counts.keys()];
    return this.#words;
  }
}
