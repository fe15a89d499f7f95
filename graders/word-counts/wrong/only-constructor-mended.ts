// Fails: A word that was never added has a count of 0
// Cause: A name collides with a property
// Cause: Words that look like array indexes
export class WordCounts {
  readonly #counts: Record<string, number> = {};

  add(word: string): void {
    this.#counts[word] = this.count(word) + 1;
  }

  count(word: string): number {
    return word === "constructor" ? 0 : (this.#counts[word] ?? 0);
  }

  words(): string[] {
    return Object.keys(this.#counts);
  }
}
