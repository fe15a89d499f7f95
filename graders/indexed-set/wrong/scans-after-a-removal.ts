// Fails: Lookups do not scan the items
// Cause: Most of the calls are to `equals`
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class IndexedSet<T extends Hashable> {
  readonly #items: T[] = [];
  readonly #positions = new HashMap<T, number>();
  #isStale = false;

  get size(): number {
    return this.#items.length;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#positions.put(item, this.#items.length);
    this.#items.push(item);
    return true;
  }

  get(index: number): T | undefined {
    return this.#items[index];
  }

  indexOf(item: T): number {
    if (this.#isStale) return this.#items.findIndex((other) => other.equals(item));
    return this.#positions.get(item) ?? -1;
  }

  contains(item: T): boolean {
    return this.#positions.containsKey(item);
  }

  remove(item: T): boolean {
    const gap = this.indexOf(item);
    if (gap < 0) return false;
    this.#positions.remove(item);
    this.#items.splice(gap, 1);
    this.#isStale = true;
    return true;
  }
}
