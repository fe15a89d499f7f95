// Fails: remove closes the gap and keeps the order
// Cause: `remove` fills the gap with the last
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
    return this.#items[index];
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
    this.#items[gap] = this.#items.at(-1)!;
    this.#items.pop();
    for (let index = gap; index < this.#items.length; index++) {
      this.#positions.put(this.#items[index], index);
    }
    return true;
  }
}
