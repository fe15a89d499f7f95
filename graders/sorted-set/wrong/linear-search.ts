// Fails: A method makes at most 50 comparisons on average
// Cause: A call makes far more comparisons than
export type Comparator<T> = (a: T, b: T) => number;

export class SortedSet<T> {
  readonly #items: T[] = [];
  readonly #compare: Comparator<T>;

  constructor(compare: Comparator<T>) {
    this.#compare = compare;
  }

  get size(): number {
    return this.#items.length;
  }

  add(item: T): boolean {
    const { index, found } = this.#search(item);
    if (!found) this.#items.splice(index, 0, item);
    return !found;
  }

  find(item: T): T | undefined {
    const { index, found } = this.#search(item);
    return found ? this.#items[index] : undefined;
  }

  floor(item: T): T | undefined {
    const { index, found } = this.#search(item);
    return this.#items[found ? index : index - 1];
  }

  ceiling(item: T): T | undefined {
    return this.#items[this.#search(item).index];
  }

  remove(item: T): boolean {
    const { index, found } = this.#search(item);
    if (found) this.#items.splice(index, 1);
    return found;
  }

  values(): Iterable<T> {
    return this.#items.values();
  }

  /** Where the item is, or else where it would go. */
  #search(item: T): { index: number; found: boolean } {
    const index = this.#items.findIndex((stored) => this.#compare(stored, item) >= 0);
    if (index < 0) return { index: this.size, found: false };
    return { index, found: this.#compare(this.#items[index], item) === 0 };
  }
}
