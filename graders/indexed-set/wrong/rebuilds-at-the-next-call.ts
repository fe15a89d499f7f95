// Fails: Lookups do not scan the items
// Cause: Objects are hashed over and over
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class IndexedSet<T extends Hashable> {
  readonly #items: T[] = [];
  readonly #positions = new HashMap<T, number>();
  #dirty = false;

  get size(): number {
    return this.#items.length;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#positions.put(item, this.#items.push(item) - 1);
    return true;
  }

  get(index: number): T | undefined {
    return this.#items[index];
  }

  indexOf(item: T): number {
    if (this.#dirty) {
      this.#positions.clear();
      this.#items.forEach((stored, i) => this.#positions.put(stored, i));
      this.#dirty = false;
    }
    return this.#positions.get(item) ?? -1;
  }

  contains(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  remove(item: T): boolean {
    const index = this.indexOf(item);
    if (index < 0) return false;
    this.#items.splice(index, 1);
    this.#dirty = true;
    return true;
  }
}
