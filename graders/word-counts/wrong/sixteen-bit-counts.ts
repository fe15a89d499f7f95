// Fails: count is the number of times that a word was added
// Cause: The count wraps round to 0
export class WordCounts {
  readonly #slots = new Map<string, number>();
  #counts = new Uint16Array(16);

  add(word: string): void {
    const slot = this.#slots.get(word) ?? this.#slots.size;
    this.#slots.set(word, slot);
    if (slot === this.#counts.length) {
      const larger = new Uint16Array(slot * 2);
      larger.set(this.#counts);
      this.#counts = larger;
    }
    this.#counts[slot]++;
  }

  count(word: string): number {
    const slot = this.#slots.get(word);
    return slot === undefined ? 0 : this.#counts[slot];
  }

  words(): string[] {
    return [...this.#slots.keys()];
  }
}
