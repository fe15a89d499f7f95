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
    this.#items.splice(gap, 1);
    return true;
  }
}
