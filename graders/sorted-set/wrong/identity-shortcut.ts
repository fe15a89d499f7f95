// Fails: Any value but undefined is an item
// Cause: 0 and -0 are taken for one item
export type Comparator<T> = (a: T, b: T) => number;

export class SortedSet<T> {
  readonly #items: T[] = [];
  readonly #compare: Comparator<T>;

  constructor(compare: Comparator<T>) {
    this.#compare = compare;
  }

  // The index of the tie, or the complement of the insertion point.
  #search(item: T, low = 0, high = this.#items.length): number {
    if (low === high) return ~low;
    const middle = (low + high) >>> 1;
    if (item === this.#items[middle]) return middle;
    const order = this.#compare(item, this.#items[middle]);
    if (order === 0) return middle;
    return order < 0 ? this.#search(item, low, middle) : this.#search(item, middle + 1, high);
  }

  get size(): number {
    return this.#items.length;
  }

  add(item: T): boolean {
    const at = this.#search(item);
    if (at < 0) this.#items.splice(~at, 0, item);
    return at < 0;
  }

  find(item: T): T | undefined {
    const at = this.#search(item);
    return at < 0 ? undefined : this.#items[at];
  }

  floor(item: T): T | undefined {
    const at = this.#search(item);
    return this.#items[at < 0 ? ~at - 1 : at];
  }

  ceiling(item: T): T | undefined {
    const at = this.#search(item);
    return this.#items[at < 0 ? ~at : at];
  }

  remove(item: T): boolean {
    const at = this.#search(item);
    if (at >= 0) this.#items.splice(at, 1);
    return at >= 0;
  }

  values(): Iterable<T> {
    return this.#items.slice().values();
  }
}
