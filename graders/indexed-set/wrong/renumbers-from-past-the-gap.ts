// Fails: Positions are right after a removal
// Cause: An item that moves down after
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
    this.#positions.put(item, this.#items.push(item) - 1);
    return true;
  }

  get(index: number): T | undefined {
    return this.#items[index];
  }

  indexOf(item: T): number {
    return this.#positions.get(item) ?? -1;
  }

  contains(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  remove(item: T): boolean {
    const index = this.indexOf(item);
    if (index < 0) return false;
    this.#items.splice(index, 1);
    this.#positions.remove(item);
    for (let i = index + 1; i < this.#items.length; i++) this.#positions.put(this.#items[i], i);
    return true;
  }
}
