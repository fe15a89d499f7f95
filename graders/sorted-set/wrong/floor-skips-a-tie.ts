// Fails: floor returns the last item at or before the one given
// Cause: `floor` passes over an item that ties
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
    return this.#items[index - 1];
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
    let low = 0;
    let high = this.#items.length;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const order = this.#compare(item, this.#items[middle]);
      if (order === 0) return { index: middle, found: true };
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return { index: low, found: false };
  }
}
