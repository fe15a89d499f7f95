// Fails: Lookups do not scan the items
// Cause: Objects are hashed over and over
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class IndexedSet<T extends Hashable> {
  readonly #items: T[] = [];
  readonly #index = new HashMap<T, number>();
  #dirty = false;
  get size(): number {
    return this.#items.length;
  }
  add(item: T): boolean {
    if (this.#index.containsKey(item)) return false;
    this.#index.put(item, this.#items.length);
    this.#items.push(item);
    return true;
  }
  get(index: number): T | undefined {
    return this.#items[index];
  }
  indexOf(item: T): number {
    if (this.#dirty) {
      this.#items.forEach((x, i) => this.#index.put(x, i));
      this.#dirty = false;
    }
    return this.#index.get(item) ?? -1;
  }
  contains(item: T): boolean {
    return this.#index.containsKey(item);
  }
  remove(item: T): boolean {
    const at = this.#items.findIndex((x) => x.equals(item));
    if (at < 0) return false;
    this.#index.remove(item);
    this.#items.splice(at, 1);
    this.#dirty = true;
    return true;
  }
}
