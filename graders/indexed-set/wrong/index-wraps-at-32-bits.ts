// Fails: add keeps the first of equal items, in order of arrival
// Cause: A large position wraps round
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class IndexedSet<T extends Hashable> {
  readonly #items: T[] = [];
  readonly #positions = new HashMap<T, number>();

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
    return this.#items[index >>> 0];
  }

  indexOf(item: T): number {
    return this.#positions.get(item) ?? -1;
  }

  contains(item: T): boolean {
    return this.#positions.containsKey(item);
  }

  remove(item: T): boolean {
    const gap = this.#positions.remove(item);
    if (gap === undefined) return false;
    this.#items.splice(gap, 1);
    for (let index = gap; index < this.#items.length; index++) {
      this.#positions.put(this.#items[index], index);
    }
    return true;
  }
}
