// Fails: Items that share a hash code stay apart
// Cause: The same steps work when no hash code is shared
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class IndexedSet<T extends Hashable> {
  readonly #items: T[] = [];
  readonly #positions = new HashMap<number, number>();

  get size(): number {
    return this.#items.length;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#positions.put(item.hashCode(), this.#items.length);
    this.#items.push(item);
    return true;
  }

  get(index: number): T | undefined {
    return this.#items[index];
  }

  indexOf(item: T): number {
    return this.#positions.get(item.hashCode()) ?? -1;
  }

  contains(item: T): boolean {
    return this.#positions.containsKey(item.hashCode());
  }

  remove(item: T): boolean {
    const gap = this.#positions.remove(item.hashCode());
    if (gap === undefined) return false;
    this.#items.splice(gap, 1);
    for (let index = gap; index < this.#items.length; index++) {
      this.#positions.put(this.#items[index].hashCode(), index);
    }
    return true;
  }
}
