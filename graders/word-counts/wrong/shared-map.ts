// Fails: A counter shares nothing with its caller or with other counters
// Cause: A word added to one counter
const counts = new Map<string, number>();

export class WordCounts {
  readonly #counts = counts;

  add(word: string): void {
    this.#counts.set(word, this.count(word) + 1);
  }

  count(word: string): number {
    return this.#counts.get(word) ?? 0;
  }

  words(): string[] {
    return [...this.#counts.keys()];
  }
}
